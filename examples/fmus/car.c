/* A linear single-track car, whose steering lags. */

enum { VX, DELTA, R, VY, MASS, LAG, WHEEL, COUNT };
static const double START[COUNT] = {[MASS] = 1700, [LAG] = 0.12};
#include "fmi.h"

/* From the centre of gravity to each axle in m, and the axles' cornering stiffnesses in N/rad. */
static const double A = 1.3, B = 1.6, FRONT = 95e3, REAR = 120e3;

static int step(Model *model, double time, double h) {
    double *x = model->x, v = x[VX] > 1 ? x[VX] : 1;
    x[WHEEL] += h * (x[DELTA] - x[WHEEL]) / x[LAG];
    double front = FRONT * (x[WHEEL] - (x[VY] + A * x[R]) / v), rear = REAR * (B * x[R] - x[VY]) / v;
    x[VY] += h * ((front + rear) / x[MASS] - v * x[R]);
    x[R] += h * (A * front - B * rear) / (x[MASS] * A * B);
    return OK;
}
