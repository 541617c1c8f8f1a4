/* A lane keeper: the road's curvature fed forward, and the offset at a look-ahead fed back. */

enum { VX, Y, PSI, KAPPA, DELTA, WHEELBASE, LOOK_AHEAD, COUNT };
static const double START[COUNT] = {[WHEELBASE] = 2.8, [LOOK_AHEAD] = 1.2};
#include "fmi.h"

static int step(Model *model, double time, double h) {
    double *x = model->x, reach = 3 + x[LOOK_AHEAD] * x[VX];
    double curvature = x[KAPPA] - 2 * (x[Y] + reach * x[PSI]) / (reach * reach);
    x[DELTA] = (x[WHEELBASE] + 0.002 * x[VX] * x[VX]) * curvature;
    return OK;
}
