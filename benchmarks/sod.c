/* The yardstick: Sod's shock tube by the core's schemes and step control, in plain scalar C.
 *
 *     sod ORDER CELLS TIME COURANT        ORDER is 1 (constant+hllc+euler) or 5 (weno5+hllc+ssprk3)
 *
 * Prints the CPU seconds, the number of steps, and then density, momentum and energy cell by cell. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define GHOSTS 3
#define GAMMA 1.4

/* (rho, rho u, E), (rho, u, p), or a flux. */
typedef struct { double v[3]; } State;

static int order, n;
static State *left, *right, *flux;

static inline double min(double a, double b) { return a < b ? a : b; }
static inline double max(double a, double b) { return a > b ? a : b; }
static inline double square(double x) { return x * x; }

static State *new_line(void) {
  State *line = calloc(n + 2 * GHOSTS, sizeof *line);
  if (!line) {
    perror("sod");
    exit(1);
  }
  return line + GHOSTS;
}

static inline State primitive(State q) {
  double u = q.v[1] / q.v[0];
  return (State){{q.v[0], u, (GAMMA - 1) * (q.v[2] - 0.5 * q.v[1] * u)}};
}

static inline double sound_speed(State w) { return sqrt(GAMMA * w.v[2] / w.v[0]); }

/* Toro (2009), equations 10.37 to 10.39, with the speeds of Davis (1988). */
static inline State hllc(State wL, State wR) {
  double uL = wL.v[1], uR = wR.v[1], cL = sound_speed(wL), cR = sound_speed(wR);
  double sL = min(uL - cL, uR - cR), sR = max(uL + cL, uR + cR);
  double mL = wL.v[0] * (sL - uL), mR = wR.v[0] * (sR - uR);
  double s_star = (wR.v[2] - wL.v[2] + mL * uL - mR * uR) / (mL - mR);

  State w = s_star >= 0 ? wL : wR;
  double s = s_star >= 0 ? sL : sR, rho = w.v[0], u = w.v[1], p = w.v[2];
  double E = p * (1 / (GAMMA - 1)) + 0.5 * rho * u * u;
  if (sL >= 0 || sR <= 0) return (State){{rho * u, rho * u * u + p, u * (E + p)}};

  double m = rho * (s - u), p_star = p + m * (s_star - u), compression = 1 / (s - s_star);
  double rho_star = m * compression, E_star = (E * (s - u) + p_star * s_star - p * u) * compression;
  return (State){{rho_star * s_star, rho_star * s_star * s_star + p_star, s_star * (E_star + p_star)}};
}

/* Jiang and Shu (1996). Both faces of a cell share its smoothness indicators. */
static void weno5(const State *q) {
  for (int i = -1; i <= n; i++)
    for (int k = 0; k < 3; k++) {
      double u = q[i].v[k];
      double a = q[i - 1].v[k] - q[i - 2].v[k], b = u - q[i - 1].v[k];
      double c = q[i + 1].v[k] - u, d = q[i + 2].v[k] - q[i + 1].v[k];
      double beta0 = 1e-6 + 13.0 / 12 * square(b - a) + 0.25 * square(3 * b - a);
      double beta1 = 1e-6 + 13.0 / 12 * square(c - b) + 0.25 * square(b + c);
      double beta2 = 1e-6 + 13.0 / 12 * square(d - c) + 0.25 * square(3 * c - d);
      double w0 = square(beta1 * beta2), w1 = 6 * square(beta0 * beta2), w2 = square(beta0 * beta1);
      left[i + 1].v[k] =
          u + (w0 * (5 * b - 2 * a) + w1 * (b + 2 * c) + 3 * w2 * (4 * c - d)) / (6 * (w0 + w1 + 3 * w2));
      right[i].v[k] =
          u - (w2 * (5 * c - 2 * d) + w1 * (c + 2 * b) + 3 * w0 * (4 * b - a)) / (6 * (w2 + w1 + 3 * w0));
    }
}

static void fluxes(State *q) {
  for (int g = 1; g <= GHOSTS; g++) {
    q[-g] = q[0];
    q[n - 1 + g] = q[n - 1];
  }
  if (order == 1) {
    State *w = right;
    for (int i = -1; i <= n; i++) w[i] = primitive(q[i]);
    for (int i = 0; i <= n; i++) flux[i] = hllc(w[i - 1], w[i]);
  } else {
    weno5(q);
    for (int i = 0; i <= n; i++) flux[i] = hllc(primitive(left[i]), primitive(right[i]));
  }
}

/* next = q + dt L(q), where ratio is dt/h. */
static void euler_step(State *q, double ratio, State *next) {
  fluxes(q);
  for (int i = 0; i < n; i++)
    for (int k = 0; k < 3; k++) next[i].v[k] = q[i].v[k] + ratio * (flux[i].v[k] - flux[i + 1].v[k]);
}

/* next = (1 - b) q + b (stage + dt L(stage)): a later stage of Shu and Osher (1988). */
static void blended_step(const State *q, double b, State *stage, double ratio, State *next) {
  fluxes(stage);
  for (int i = 0; i < n; i++)
    for (int k = 0; k < 3; k++)
      next[i].v[k] = (1 - b) * q[i].v[k] + b * (stage[i].v[k] + ratio * (flux[i].v[k] - flux[i + 1].v[k]));
}

static double largest_speed(const State *q) {
  double speed = 0;
  for (int i = 0; i < n; i++) {
    State w = primitive(q[i]);
    speed = max(speed, fabs(w.v[1]) + sound_speed(w));
  }
  return speed;
}

int main(int argc, char **argv) {
  if (argc != 5) {
    fputs("usage: sod ORDER CELLS TIME COURANT\n", stderr);
    return 2;
  }
  order = atoi(argv[1]);
  n = atoi(argv[2]);
  double time = atof(argv[3]), courant = atof(argv[4]), h = 1.0 / n;

  clock_t start = clock();
  State *q = new_line(), *stage = new_line();
  left = new_line(), right = new_line(), flux = new_line();
  for (int i = 0; i < n; i++)
    q[i] = 2 * i < n ? (State){{1, 0, 1 / (GAMMA - 1)}} : (State){{0.125, 0, 0.1 / (GAMMA - 1)}};

  int steps = 0;
  for (double t = 0; t < time; steps++) {
    double dt = courant * h / largest_speed(q);
    int last = t + dt * (1 + 1e-9) >= time;
    if (last) dt = time - t;
    if (order == 1) {
      euler_step(q, dt / h, q);
    } else {
      euler_step(q, dt / h, stage);
      blended_step(q, 1.0 / 4, stage, dt / h, stage);
      blended_step(q, 2.0 / 3, stage, dt / h, q);
    }
    t = last ? time : t + dt;
  }

  printf("%.6f %d\n", (double)(clock() - start) / CLOCKS_PER_SEC, steps);
  for (int i = 0; i < n; i++) printf("%.17g %.17g %.17g\n", q[i].v[0], q[i].v[1], q[i].v[2]);
  return 0;
}
