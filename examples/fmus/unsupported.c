/* The calls that these models do not support. The standard wants them exported all the same, and
 * importers refuse an FMU without them. Each is weak, so a model may define its own. */

#include <stddef.h>

enum { DISCARD = 2, ERROR };
#define CALL __attribute__((weak)) int

CALL fmi2GetFMUstate(void *model, void **state) { return ERROR; }
CALL fmi2SetFMUstate(void *model, void *state) { return ERROR; }
CALL fmi2FreeFMUstate(void *model, void **state) { return ERROR; }
CALL fmi2SerializedFMUstateSize(void *model, void *state, size_t *size) { return ERROR; }
CALL fmi2SerializeFMUstate(void *model, void *state, char *bytes, size_t size) { return ERROR; }
CALL fmi2DeSerializeFMUstate(void *model, const char *bytes, size_t size, void **state) { return ERROR; }
CALL fmi2GetDirectionalDerivative(void *model, const unsigned *of, size_t m, const unsigned *by, size_t n, const double *seed, double *result) { return ERROR; }
CALL fmi2SetRealInputDerivatives(void *model, const unsigned *references, size_t count, const int *orders, const double *values) { return ERROR; }
CALL fmi2GetRealOutputDerivatives(void *model, const unsigned *references, size_t count, const int *orders, double *values) { return ERROR; }
CALL fmi2CancelStep(void *model) { return ERROR; }

/* A status that is not available is discarded. */
CALL fmi2GetStatus(void *model, int kind, int *value) { return DISCARD; }
CALL fmi2GetRealStatus(void *model, int kind, double *value) { return DISCARD; }
CALL fmi2GetIntegerStatus(void *model, int kind, int *value) { return DISCARD; }
CALL fmi2GetBooleanStatus(void *model, int kind, int *value) { return DISCARD; }
CALL fmi2GetStringStatus(void *model, int kind, const char **value) { return DISCARD; }
