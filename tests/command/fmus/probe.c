/* A controller that shows how it is treated. It commands a sine, and from `from` on does its `deed`. */

#include <math.h>
#include <stdlib.h>

enum { SPEED, KAPPA, ECHO, DEED, FROM, NEXT, COUNT };
static const double START[COUNT] = {[FROM] = 1};
enum { NOTHING, NOT_FINITE, FAIL, DIE, DISCARD_LONG, END, TALK, USE_GLOBALS, FIXED_STEP, SHOW };

static int is_dead, steps_of_all;
#define ON_CALL if (is_dead) abort()
#include "fmi.h"

#define SAY(status, ...) model->callbacks->log(model->callbacks->environment, "probe", status, "", __VA_ARGS__)

static int step(Model *model, double time, double h) {
    double *x = model->x;
    if (fabs(time - x[NEXT]) > 1e-9) {
        SAY(ERROR, "the step starts at %g, not %g", time, x[NEXT]);
        return ERROR;
    }
    x[NEXT] = time + h;
    x[KAPPA] = 1e-4 * (1 - cos(2 * x[NEXT])) * cos(x[NEXT]);
    if (x[DEED] == USE_GLOBALS && steps_of_all++ != lround(time / h)) return ERROR;
    switch (time < x[FROM] - 1e-9 ? NOTHING : (int)x[DEED]) {
    case NOT_FINITE: x[KAPPA] = NAN; break;
    case FAIL: SAY(ERROR, "no grip"); return ERROR;
    case DIE: is_dead = 1; return FATAL;
    case DISCARD_LONG: return h > 0.003 ? DISCARD : OK;
    case END: return DISCARD;
    case TALK: SAY(WARNING, "%s is %.1f at #r0#, ## %d%%", "speed", x[SPEED], 7); break;
    case FIXED_STEP: return h == x[FROM] ? OK : ERROR;
    case SHOW: SAY(WARNING, "got %.4f and %.4f", x[SPEED], x[ECHO]); break;
    }
    return OK;
}

EXPORT int fmi2GetBooleanStatus(Model *model, int kind, int *value) { *value = model->x[DEED] == END; return OK; }
EXPORT int fmi2GetFMUstate(Model *model, Model **state) { *state = malloc(sizeof *model); **state = *model; return OK; }
EXPORT int fmi2SetFMUstate(Model *model, Model *state) { *model = *state; return OK; }
EXPORT int fmi2FreeFMUstate(Model *model, Model **state) { free(*state); *state = NULL; return OK; }
