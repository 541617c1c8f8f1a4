/* A controller that uses every freedom of the standard. At its first step it says what it was given. */

#include <string.h>

enum { SPEED, KAPPA, GRIP, BASE, STATE, MODE, FAILS, WIDTH, LOGS, TRACES, COUNT };
static const double START[COUNT];

#define fmi2Instantiate usual_start
#define fmi2SetDebugLogging usual_logging
#define fmi2EnterInitializationMode usual_entry
#define fmi2SetInteger usual_integer
#include "fmi.h"
#undef fmi2Instantiate
#undef fmi2SetDebugLogging
#undef fmi2EnterInitializationMode
#undef fmi2SetInteger

/* It logs only when told to, and without the environment or with a wrong one. */
#define SAY(status, ...) if (model->x[LOGS]) model->callbacks->log(status == ERROR ? model : NULL, "", status, "", __VA_ARGS__)

static char resources[999];

EXPORT Model *fmi2Instantiate(const char *name, int type, const char *guid, const char *uri, const Callbacks *callbacks, int visible, int logging) {
    Model *model = usual_start(name, type, guid, uri, callbacks, visible, logging);
    model->x[LOGS] = model->x[TRACES] = logging;
    strncpy(resources, uri, sizeof resources - 1);
    return model;
}

EXPORT int fmi2SetDebugLogging(Model *model, int on, size_t count, const char **categories) {
    model->x[TRACES] = on && count == 0;
    for (size_t i = 0; i < count; i++) model->x[TRACES] += !strcmp(categories[i], "logFmi2Call");
    return OK;
}

/* It drops the inputs that were set before. */
EXPORT int fmi2EnterInitializationMode(Model *model) {
    model->x[SPEED] = model->x[GRIP] = model->x[BASE] = 0;
    return OK;
}

EXPORT int fmi2SetInteger(Model *model, const unsigned *references, size_t count, const int *values) {
    model->x[MODE] = values[0];
    return OK;
}

static int step(Model *model, double time, double h) {
    double *x = model->x;
    if (x[TRACES]) SAY(OK, "a trace");
    if (time == 0) {
        SAY(WARNING, "speed %g grip %g base %g state %g mode %g width %g step %g in %s", x[SPEED], x[GRIP], x[BASE], x[STATE], x[MODE], x[WIDTH], h, resources);
    }
    if (!x[FAILS] || time < 1) return OK;
    SAY(OK, "the table ends\nat 19 m/s");
    SAY(ERROR, "a look-up failed");
    SAY(ERROR, "see above");
    return ERROR;
}
