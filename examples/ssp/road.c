/* A road with a road sensor: it moves the car along by its yaw rate and its lateral speed. */

enum { R, VY, SPEED, OFFSET, HEADING_ERROR, STATION, KAPPA, PREVIEWS = 5, COUNT = KAPPA + PREVIEWS };
static const double START[COUNT] = {[SPEED] = 25, [OFFSET] = 0.5};
#include "../fmus/fmi.h"

/* The planner's start values of preview.pNN.s, in m. */
static const double AHEAD[PREVIEWS] = {0, 15, 30, 60, 100};

/* Straight for 150 m, then a clothoid into a left bend of 400 m radius; in 1/m. */
static double curvature(double station) {
    double share = (station - 150) / 100;
    return (share < 0 ? 0 : share > 1 ? 1 : share) / 400;
}

static int step(Model *model, double time, double h) {
    double *x = model->x;
    x[OFFSET] += h * (x[SPEED] * x[HEADING_ERROR] + x[VY]);
    x[HEADING_ERROR] += h * (x[R] - x[SPEED] * curvature(x[STATION]));
    x[STATION] += h * x[SPEED];
    for (int i = 0; i < PREVIEWS; i++) x[KAPPA + i] = curvature(x[STATION] + AHEAD[i]);
    return OK;
}
