! Shallow water over a bed, at second order and well balanced: the hydrostatic reconstruction of Audusse,
! Bouchut, Bristeau, Klein and Perthame (2004), with van Leer's slopes, the HLL flux and Heun's method in time.
program shallow_water
  use iso_fortran_env, only: dp => real64
  implicit none
  real(dp), parameter :: courant = 0.4_dp, dry = 1e-12_dp
  integer :: cells, terms, i, unit
  real(dp) :: dx, final_time, fixed_dt, g, t, dt
  character(:), allocatable :: boundary
  real(dp), allocatable :: x(:), bed(:), q(:, :), forcing(:, :, :)  ! q(:, i) is depth and discharge

  if (command_argument_count() /= 10) &
    error stop 'usage: solver CELLS XMIN XMAX TIME DT BOUNDARY GRAVITY INITIAL SOURCE OUTPUT'
  cells = nint(number(1))
  dx = (number(3) - number(2))/cells
  final_time = number(4)
  fixed_dt = number(5)
  boundary = argument(6)
  g = number(7)

  allocate (x(cells), bed(cells), q(2, cells))
  open (newunit=unit, file=argument(8), status='old')
  read (unit, *) (x(i), q(:, i), bed(i), i=1, cells)
  close (unit)
  open (newunit=unit, file=argument(9), status='old')
  read (unit, *) terms
  allocate (forcing(terms, 2, cells))
  if (terms > 0) read (unit, *) forcing
  close (unit)

  ! A sum of steps misses the final time by round-off, which must not cost a further step.
  t = 0
  do while (t < final_time*(1 - 1e-11_dp))
    dt = fixed_dt
    if (dt <= 0) dt = courant*dx/max(tiny(dt), maxval(abs(velocity(q(1, :), q(2, :))) + sqrt(g*abs(q(1, :)))))
    dt = min(dt, final_time - t)
    q = (q + euler_step(euler_step(q, t, dt), t + dt, dt))/2
    t = t + dt
  end do

  open (newunit=unit, file=argument(10), status='replace')
  write (unit, '(3es26.16e3)') (x(i), q(:, i), i=1, cells)
  close (unit)

contains

  function euler_step(q, t, dt) result(next)
    real(dp), intent(in) :: q(:, :), t, dt
    real(dp) :: next(2, cells), rate(2, 0:cells + 1), f(2), face_bed, hl, hr
    real(dp), dimension(-1:cells + 2) :: h, u, eta
    real(dp), dimension(0:cells + 1) :: hw, he, uw, ue, etaw, etae  ! at the west and east end of each cell
    integer :: i

    h = with_ghosts(q(1, :), parity=1)
    u = with_ghosts(velocity(q(1, :), q(2, :)), parity=-1)
    eta = with_ghosts(q(1, :) + bed, parity=1)
    call reconstruct(h, hw, he)
    call reconstruct(u, uw, ue)
    call reconstruct(eta, etaw, etae)

    ! The bed's slope and the pressure within a cell add up to -g h eta_x, which is 0 in a lake at rest.
    rate(1, :) = 0
    rate(2, :) = -g*(hw + he)/2*(etae - etaw)
    do i = 0, cells
      face_bed = max(etae(i) - he(i), etaw(i + 1) - hw(i + 1))
      hl = max(0.0_dp, etae(i) - face_bed)
      hr = max(0.0_dp, etaw(i + 1) - face_bed)
      f = hll(hl, ue(i), hr, uw(i + 1))
      rate(:, i) = rate(:, i) - [f(1), f(2) - g*hl**2/2]
      rate(:, i + 1) = rate(:, i + 1) + [f(1), f(2) - g*hr**2/2]
    end do
    next = q + dt*(rate(:, 1:cells)/dx + source(t))
  end function

  pure function hll(hl, ul, hr, ur) result(f)
    real(dp), intent(in) :: hl, ul, hr, ur
    real(dp) :: f(2), sl, sr
    sl = min(0.0_dp, ul - sqrt(g*hl), ur - sqrt(g*hr))
    sr = max(0.0_dp, ul + sqrt(g*hl), ur + sqrt(g*hr))
    f = 0
    if (sr > sl) f = (sr*flux(hl, ul) - sl*flux(hr, ur) + sl*sr*[hr - hl, hr*ur - hl*ul])/(sr - sl)
  end function

  pure function flux(h, u)
    real(dp), intent(in) :: h, u
    real(dp) :: flux(2)
    flux = [h*u, h*u**2 + g*h**2/2]
  end function

  elemental real(dp) function velocity(depth, discharge)
    real(dp), intent(in) :: depth, discharge
    velocity = 0
    if (depth > dry) velocity = discharge/depth
  end function

  pure subroutine reconstruct(w, west, east)
    real(dp), intent(in) :: w(-1:)
    real(dp), intent(out) :: west(0:), east(0:)
    real(dp) :: a, b, slope
    integer :: i
    do i = 0, cells + 1
      a = w(i) - w(i - 1)
      b = w(i + 1) - w(i)
      slope = 0
      if (a*b > 0) slope = 2*a*b/(a + b)
      west(i) = w(i) - slope/2
      east(i) = w(i) + slope/2
    end do
  end subroutine

  ! Two ghost cells at each end. A wall mirrors a variable, and multiplies it by its parity.
  pure function with_ghosts(w, parity) result(wide)
    real(dp), intent(in) :: w(:)
    integer, intent(in) :: parity
    real(dp) :: wide(cells + 4)
    select case (boundary)
    case ('periodic'); wide = [w(cells - 1:), w, w(:2)]
    case ('wall');     wide = [parity*w(2:1:-1), w, parity*w(cells:cells - 1:-1)]
    case default;      wide = [w(1), w(1), w, w(cells), w(cells)]
    end select
  end function

  ! The manufactured forcing: a Chebyshev series in time.
  pure function source(t)
    real(dp), intent(in) :: t
    real(dp) :: source(2, cells), chebyshev(0:terms + 1), s
    integer :: n
    s = 2*t/final_time - 1
    chebyshev(0:1) = [1.0_dp, s]
    source = 0
    do n = 1, terms
      source = source + forcing(n, :, :)*chebyshev(n - 1)
      chebyshev(n + 1) = 2*s*chebyshev(n) - chebyshev(n - 1)
    end do
  end function

  function argument(position) result(text)
    integer, intent(in) :: position
    character(:), allocatable :: text
    character(4096) :: buffer
    call get_command_argument(position, buffer)
    text = trim(buffer)
  end function

  real(dp) function number(position)
    integer, intent(in) :: position
    character(:), allocatable :: text
    text = argument(position)
    read (text, *) number
  end function
end program
