/* The Euler equations of an ideal gas, at second order: limited slopes of the primitive variables
 * (van Leer 1979), the HLL flux (Harten, Lax and van Leer 1983), and Heun's method in time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { VARIABLES = 3, GHOSTS = 2 };
typedef double State[VARIABLES]; /* q: density, momentum, energy; or w: density, velocity, pressure */

static const double COURANT = 0.4;
static int cells, terms;
static double dx, final_time, gas_gamma, *forcing;
static const char *boundary;

static void to_primitive(const State q, State w) {
  w[0] = q[0];
  w[1] = q[1] / q[0];
  w[2] = (gas_gamma - 1) * (q[2] - q[1] * w[1] / 2);
}

static void conserved_and_flux(const State w, State q, State f) {
  q[0] = w[0];
  q[1] = w[0] * w[1];
  q[2] = w[2] / (gas_gamma - 1) + q[1] * w[1] / 2;
  f[0] = q[1];
  f[1] = q[1] * w[1] + w[2];
  f[2] = (q[2] + w[2]) * w[1];
}

static double sound_speed(const State w) { return sqrt(gas_gamma * w[2] / w[0]); }

static void hll(const State wl, const State wr, State f) {
  State ql, qr, fl, fr;
  conserved_and_flux(wl, ql, fl);
  conserved_and_flux(wr, qr, fr);
  double cl = sound_speed(wl), cr = sound_speed(wr);
  double sl = fmin(0, fmin(wl[1] - cl, wr[1] - cr));
  double sr = fmax(0, fmax(wl[1] + cl, wr[1] + cr));
  for (int k = 0; k < VARIABLES; k++) f[k] = (sr * fl[k] - sl * fr[k] + sl * sr * (qr[k] - ql[k])) / (sr - sl);
}

/* Van Leer's limiter. */
static double slope(double west, double centre, double east) {
  double a = centre - west, b = east - centre;
  return a * b > 0 ? 2 * a * b / (a + b) : 0;
}

static void fill_ghosts(State *w) {
  int periodic = !strcmp(boundary, "periodic"), wall = !strcmp(boundary, "wall");
  for (int g = 0; g < GHOSTS; g++) {
    double *west = w[-1 - g], *east = w[cells + g];
    memcpy(west, w[periodic ? cells - 1 - g : wall ? g : 0], sizeof(State));
    memcpy(east, w[periodic ? g : wall ? cells - 1 - g : cells - 1], sizeof(State));
    if (wall) west[1] = -west[1], east[1] = -east[1];
  }
}

/* The manufactured forcing of variable k in cell i: a Chebyshev series, summed by Clenshaw's recurrence. */
static double source(int i, int k, double t) {
  const double *c = forcing + (i * VARIABLES + k) * terms;
  double s = 2 * t / final_time - 1, b0 = 0, b1 = 0, b2;
  for (int n = terms - 1; n >= 0; n--) b2 = b1, b1 = b0, b0 = c[n] + 2 * s * b1 - b2;
  return b0 - s * b1;
}

/* One forward Euler step from time t, in place. w is room for the primitive variables, with ghost cells. */
static void euler_step(State *q, State *w, double t, double dt) {
  for (int i = 0; i < cells; i++) to_primitive(q[i], w[i]);
  fill_ghosts(w);
  State left, right, west = {0}, east;
  for (int i = -1; i < cells; i++) {
    for (int k = 0; k < VARIABLES; k++) {
      left[k] = w[i][k] + slope(w[i - 1][k], w[i][k], w[i + 1][k]) / 2;
      right[k] = w[i + 1][k] - slope(w[i][k], w[i + 1][k], w[i + 2][k]) / 2;
    }
    hll(left, right, east);
    if (i >= 0)
      for (int k = 0; k < VARIABLES; k++) q[i][k] += dt * (source(i, k, t) - (east[k] - west[k]) / dx);
    memcpy(west, east, sizeof(State));
  }
}

static double stable_step(State *q) {
  double fastest = 0;
  for (int i = 0; i < cells; i++) {
    State w;
    to_primitive(q[i], w);
    fastest = fmax(fastest, fabs(w[1]) + sound_speed(w));
  }
  return COURANT * dx / fastest;
}

static void need(int condition, const char *what) {
  if (condition) return;
  fprintf(stderr, "solver: cannot %s\n", what);
  exit(1);
}

int main(int argc, char **argv) {
  need(argc == 11, "run without CELLS XMIN XMAX TIME DT BOUNDARY GAMMA INITIAL SOURCE OUTPUT");
  cells = atoi(argv[1]);
  dx = (atof(argv[3]) - atof(argv[2])) / cells;
  final_time = atof(argv[4]);
  double fixed_dt = atof(argv[5]);
  boundary = argv[6];
  gas_gamma = atof(argv[7]);

  double *x = calloc(cells, sizeof *x);
  State *q = calloc(cells, sizeof *q), *stage = calloc(cells, sizeof *stage);
  State *w = calloc(cells + 2 * GHOSTS, sizeof *w);
  FILE *file = fopen(argv[8], "r");
  for (int i = 0; i < cells; i++)
    need(file && fscanf(file, "%lf %lf %lf %lf", &x[i], &q[i][0], &q[i][1], &q[i][2]) == 4, "read INITIAL");
  fclose(file);

  file = fopen(argv[9], "r");
  need(file && fscanf(file, "%d", &terms) == 1, "read SOURCE");
  forcing = calloc(cells * VARIABLES * terms + 1, sizeof *forcing);
  for (int j = 0; j < cells * VARIABLES * terms; j++) need(fscanf(file, "%lf", &forcing[j]) == 1, "read SOURCE");
  fclose(file);

  /* A sum of steps misses the final time by round-off, which must not cost a further step. */
  for (double t = 0, dt; t < final_time * (1 - 1e-11); t += dt) {
    dt = fmin(fixed_dt > 0 ? fixed_dt : stable_step(q), final_time - t);
    memcpy(stage, q, cells * sizeof *q);
    euler_step(stage, w + GHOSTS, t, dt);
    euler_step(stage, w + GHOSTS, t + dt, dt);
    for (int i = 0; i < cells; i++)
      for (int k = 0; k < VARIABLES; k++) q[i][k] = (q[i][k] + stage[i][k]) / 2;
  }

  file = fopen(argv[10], "w");
  need(file != NULL, "write OUTPUT");
  for (int i = 0; i < cells; i++) fprintf(file, "%.17g %.17g %.17g %.17g\n", x[i], q[i][0], q[i][1], q[i][2]);
  return fclose(file) != 0;
}
