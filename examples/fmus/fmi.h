/* The FMI 2.0 co-simulation calls of a model that is one array of real numbers.
 *
 * The file that includes this defines COUNT and the array START first, and the function step. A
 * value reference is an index into that array. The other calls are in unsupported.c.
 */

#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT
#endif
/* Runs at the start of each call on an instance. */
#ifndef ON_CALL
#define ON_CALL
#endif

enum { OK, WARNING, DISCARD, ERROR, FATAL };

typedef struct {
    void (*log)(void *environment, const char *name, int status, const char *kind, const char *format, ...);
    void *allocate, *release, *step_finished, *environment;
} Callbacks;

typedef struct {
    double x[COUNT];
    const Callbacks *callbacks;
} Model;

/* Moves the model from `time` by `h` seconds, and returns a status. */
static int step(Model *model, double time, double h);

EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }
EXPORT const char *fmi2GetVersion(void) { return "2.0"; }

EXPORT Model *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources,
                              const Callbacks *callbacks, int visible, int logging) {
    Model *model = malloc(sizeof *model);
    if (model) {
        memcpy(model->x, START, sizeof START);
        model->callbacks = callbacks;
    }
    return model;
}

EXPORT int fmi2GetReal(Model *model, const unsigned *references, size_t count, double *values) {
    ON_CALL;
    for (size_t i = 0; i < count; i++) {
        if (references[i] >= COUNT) return ERROR;
        values[i] = model->x[references[i]];
    }
    return OK;
}

EXPORT int fmi2SetReal(Model *model, const unsigned *references, size_t count, const double *values) {
    ON_CALL;
    for (size_t i = 0; i < count; i++) {
        if (references[i] >= COUNT) return ERROR;
        model->x[references[i]] = values[i];
    }
    return OK;
}

EXPORT int fmi2DoStep(Model *model, double time, double h, int is_final) { ON_CALL; return step(model, time, h); }
EXPORT void fmi2FreeInstance(Model *model) { ON_CALL; free(model); }
EXPORT int fmi2SetupExperiment(Model *model, int a, double tolerance, double start, int b, double stop) { ON_CALL; return OK; }
EXPORT int fmi2EnterInitializationMode(Model *model) { ON_CALL; return OK; }
EXPORT int fmi2ExitInitializationMode(Model *model) { ON_CALL; return OK; }
EXPORT int fmi2Terminate(Model *model) { ON_CALL; return OK; }
EXPORT int fmi2Reset(Model *model) { ON_CALL; memcpy(model->x, START, sizeof START); return OK; }
EXPORT int fmi2SetDebugLogging(Model *model, int on, size_t count, const char **categories) { ON_CALL; return OK; }

/* There are no variables of these types. */
EXPORT int fmi2GetInteger(Model *model, const unsigned *references, size_t count, int *values) { return count ? ERROR : OK; }
EXPORT int fmi2SetInteger(Model *model, const unsigned *references, size_t count, const int *values) { return count ? ERROR : OK; }
EXPORT int fmi2GetBoolean(Model *model, const unsigned *references, size_t count, int *values) { return count ? ERROR : OK; }
EXPORT int fmi2SetBoolean(Model *model, const unsigned *references, size_t count, const int *values) { return count ? ERROR : OK; }
EXPORT int fmi2GetString(Model *model, const unsigned *references, size_t count, const char **values) { return count ? ERROR : OK; }
EXPORT int fmi2SetString(Model *model, const unsigned *references, size_t count, const char **values) { return count ? ERROR : OK; }
