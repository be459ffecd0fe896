/* The Euler equations of an ideal gas in two dimensions, at second order: limited slopes of the primitive variables
 * (van Leer 1979) and the HLL flux (Harten, Lax and van Leer 1983) along each line of cells, and Heun's method in time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VARIABLES = 4, GHOSTS = 2 };
/* q: density, momentum along x and y, energy; or w: density, velocity along x and y, pressure. */
typedef double State[VARIABLES];

typedef struct {
  int normal; /* the component of a state that points along the axis */
  int cells;
  int stride; /* from one cell to the next: cell (i, j) is number i + nx j */
  double h;
  const char *boundary;
} Axis;

static const double COURANT = 0.4; /* of both axes together */
static Axis x_axis, y_axis;
static int cells, terms;
static double final_time, gas_gamma, *forcing;
static State *primitive, *line; /* room for the grid, and for one line of it with ghost cells */

static inline double least(double a, double b) { return a < b ? a : b; }
static inline double most(double a, double b) { return a > b ? a : b; }

static void to_primitive(const State q, State w) {
  w[0] = q[0];
  w[1] = q[1] / q[0];
  w[2] = q[2] / q[0];
  w[3] = (gas_gamma - 1) * (q[3] - (q[1] * w[1] + q[2] * w[2]) / 2);
}

static inline void conserved_and_flux(const State w, int n, State q, State f) {
  q[0] = w[0];
  q[1] = w[0] * w[1];
  q[2] = w[0] * w[2];
  q[3] = w[3] / (gas_gamma - 1) + (q[1] * w[1] + q[2] * w[2]) / 2;
  f[0] = q[0] * w[n];
  f[1] = q[1] * w[n] + (n == 1 ? w[3] : 0);
  f[2] = q[2] * w[n] + (n == 2 ? w[3] : 0);
  f[3] = (q[3] + w[3]) * w[n];
}

static double sound_speed(const State w) { return sqrt(gas_gamma * w[3] / w[0]); }

static void hll(const State wl, const State wr, int n, State f) {
  State ql, qr, fl, fr;
  conserved_and_flux(wl, n, ql, fl);
  conserved_and_flux(wr, n, qr, fr);
  double cl = sound_speed(wl), cr = sound_speed(wr);
  double sl = least(0, least(wl[n] - cl, wr[n] - cr));
  double sr = most(0, most(wl[n] + cl, wr[n] + cr));
  for (int k = 0; k < VARIABLES; k++) f[k] = (sr * fl[k] - sl * fr[k] + sl * sr * (qr[k] - ql[k])) / (sr - sl);
}

/* The monotonized central limiter. */
static inline double slope(double before, double centre, double after) {
  double a = centre - before, b = after - centre;
  return a * b > 0 ? copysign(least(fabs(a + b) / 2, 2 * least(fabs(a), fabs(b))), a) : 0;
}

static void fill_ghosts(State *w, Axis axis) {
  int periodic = !strcmp(axis.boundary, "periodic"), wall = !strcmp(axis.boundary, "wall"), n = axis.cells;
  for (int g = 0; g < GHOSTS; g++) {
    double *low = w[-1 - g], *high = w[n + g];
    memcpy(low, w[periodic ? n - 1 - g : wall ? g : 0], sizeof(State));
    memcpy(high, w[periodic ? g : wall ? n - 1 - g : n - 1], sizeof(State));
    if (wall) low[axis.normal] *= -1, high[axis.normal] *= -1;
  }
}

/* Takes the flux differences of a step dt from the line of cells that starts at cell `first`. */
static void sweep(State *q, Axis axis, int first, double dt) {
  State *w = line + GHOSTS, s, left, right, in = {0}, out;
  for (int i = 0; i < axis.cells; i++) memcpy(w[i], primitive[first + i * axis.stride], sizeof(State));
  fill_ghosts(w, axis);
  for (int k = 0; k < VARIABLES; k++) s[k] = slope(w[-2][k], w[-1][k], w[0][k]);
  for (int i = -1; i < axis.cells; i++) {
    for (int k = 0; k < VARIABLES; k++) {
      left[k] = w[i][k] + s[k] / 2;
      s[k] = slope(w[i][k], w[i + 1][k], w[i + 2][k]);
      right[k] = w[i + 1][k] - s[k] / 2;
    }
    hll(left, right, axis.normal, out);
    if (i >= 0)
      for (int k = 0; k < VARIABLES; k++) q[first + i * axis.stride][k] -= dt / axis.h * (out[k] - in[k]);
    memcpy(in, out, sizeof(State));
  }
}

/* The manufactured forcing of variable k in cell i: a Chebyshev series, summed by Clenshaw's recurrence. */
static double source(int i, int k, double t) {
  const double *c = forcing + (i * VARIABLES + k) * terms;
  double s = 2 * t / final_time - 1, b0 = 0, b1 = 0, b2;
  for (int n = terms - 1; n >= 0; n--) b2 = b1, b1 = b0, b0 = c[n] + 2 * s * b1 - b2;
  return b0 - s * b1;
}

/* One forward Euler step from time t, in place. Both axes see the same state, so there is no splitting error. */
static void euler_step(State *q, double t, double dt) {
  for (int i = 0; i < cells; i++) to_primitive(q[i], primitive[i]);
  for (int j = 0; j < y_axis.cells; j++) sweep(q, x_axis, j * y_axis.stride, dt);
  for (int i = 0; i < x_axis.cells; i++) sweep(q, y_axis, i * x_axis.stride, dt);
  for (int i = 0; terms > 0 && i < cells; i++)
    for (int k = 0; k < VARIABLES; k++) q[i][k] += dt * source(i, k, t);
}

static double stable_step(State *q) {
  double rate = 0;
  for (int i = 0; i < cells; i++) {
    State w;
    to_primitive(q[i], w);
    double c = sound_speed(w);
    rate = most(rate, (fabs(w[1]) + c) / x_axis.h + (fabs(w[2]) + c) / y_axis.h);
  }
  return COURANT / rate;
}

static void need(int condition, const char *what) {
  if (condition) return;
  fprintf(stderr, "solver: cannot %s\n", what);
  exit(1);
}

int main(int argc, char **argv) {
  need(argc == 15, "run without NX NY XMIN XMAX YMIN YMAX BOUNDARY_X BOUNDARY_Y TIME DT GAMMA INITIAL SOURCE OUTPUT");
  int nx = atoi(argv[1]), ny = atoi(argv[2]);
  x_axis = (Axis){.normal = 1, .cells = nx, .stride = 1, .h = (atof(argv[4]) - atof(argv[3])) / nx, .boundary = argv[7]};
  y_axis = (Axis){.normal = 2, .cells = ny, .stride = nx, .h = (atof(argv[6]) - atof(argv[5])) / ny, .boundary = argv[8]};
  cells = nx * ny;
  final_time = atof(argv[9]);
  double fixed_dt = atof(argv[10]);
  gas_gamma = atof(argv[11]);

  double *x = calloc(cells, sizeof *x), *y = calloc(cells, sizeof *y);
  State *q = calloc(cells, sizeof *q), *stage = calloc(cells, sizeof *stage);
  primitive = calloc(cells, sizeof *primitive);
  line = calloc((nx > ny ? nx : ny) + 2 * GHOSTS, sizeof *line);
  FILE *file = fopen(argv[12], "r");
  for (int i = 0; i < cells; i++)
    need(file && fscanf(file, "%lf %lf %lf %lf %lf %lf", &x[i], &y[i], &q[i][0], &q[i][1], &q[i][2], &q[i][3]) == 6,
         "read INITIAL");
  fclose(file);

  file = fopen(argv[13], "r");
  need(file && fscanf(file, "%d", &terms) == 1, "read SOURCE");
  forcing = calloc(cells * VARIABLES * terms + 1, sizeof *forcing);
  for (int j = 0; j < cells * VARIABLES * terms; j++) need(fscanf(file, "%lf", &forcing[j]) == 1, "read SOURCE");
  fclose(file);

  /* A sum of steps misses the final time by round-off, which must not cost a further step. */
  for (double t = 0, dt; t < final_time * (1 - 1e-11); t += dt) {
    dt = least(fixed_dt > 0 ? fixed_dt : stable_step(q), final_time - t);
    memcpy(stage, q, cells * sizeof *q);
    euler_step(stage, t, dt);
    euler_step(stage, t + dt, dt);
    for (int i = 0; i < cells; i++)
      for (int k = 0; k < VARIABLES; k++) q[i][k] = (q[i][k] + stage[i][k]) / 2;
  }

  file = fopen(argv[14], "w");
  need(file != NULL, "write OUTPUT");
  for (int i = 0; i < cells; i++)
    fprintf(file, "%.17g %.17g %.17g %.17g %.17g %.17g\n", x[i], y[i], q[i][0], q[i][1], q[i][2], q[i][3]);
  return fclose(file) != 0;
}
