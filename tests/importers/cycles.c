/* Loads the FMU's library, uses it and unloads it, again and again.
 *
 *     cycles LIBRARY GUID ROAD_COUNT ROAD_S EGO_V EGO_D CMD_KAPPA CYCLES
 *
 * The five names stand for value references. Each cycle has a thread of its own that ends after the
 * unloading, which is when a thread-local destructor would crash. */

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition)                                              \
    do {                                                              \
        if (!(condition)) {                                           \
            fprintf(stderr, "line %d: %s\n", __LINE__, #condition);   \
            exit(1);                                                  \
        }                                                             \
    } while (0)

/* The function `name` of the library, which takes an instance and then these types. */
#define FMI(name, ...) ((int (*)(void *, ##__VA_ARGS__))dlsym(library, name))

enum { OK = 0, ERROR = 3, CO_SIMULATION = 1, STEPS = 12 };
enum { LIBRARY = 1, GUID, ROAD_COUNT, ROAD_S, EGO_V, EGO_D, CMD_KAPPA, CYCLES, ARGUMENTS };

typedef struct {
    void (*logger)(void *, const char *, int, const char *, const char *, ...);
    void *(*allocate)(size_t, size_t);
    void (*release)(void *);
    void *step_finished, *environment;
} Callbacks;

typedef void *Instantiate(const char *, int, const char *, const char *, const Callbacks *, int, int);
typedef const unsigned *References;

static char **arguments;

static void ignore(void *environment, const char *name, int status, const char *category,
                   const char *message, ...) {
    (void)environment, (void)name, (void)status, (void)category, (void)message;
}

static unsigned reference(int argument) { return strtoul(arguments[argument], NULL, 10); }

/* A car left of a straight road's centre has to steer to the right. */
static void simulate(void *library, void *instance) {
    const unsigned count = reference(ROAD_COUNT), output = reference(CMD_KAPPA);
    const unsigned inputs[] = {reference(ROAD_S), reference(EGO_V), reference(EGO_D)};
    const double values[] = {150, 20, 0.5};
    const int points = 2;
    double kappa = 0;
    CHECK(FMI("fmi2SetupExperiment", int, double, double, int, double)(instance, 0, 0, 0, 0, 0) == OK);
    CHECK(FMI("fmi2EnterInitializationMode")(instance) == OK);
    CHECK(FMI("fmi2SetInteger", References, size_t, const int *)(instance, &count, 1, &points) == OK);
    CHECK(FMI("fmi2SetReal", References, size_t, const double *)(instance, inputs, 3, values) == OK);
    CHECK(FMI("fmi2ExitInitializationMode")(instance) == OK);
    for (int n = 0; n < STEPS; n++)
        CHECK(FMI("fmi2DoStep", double, double, int)(instance, n * 0.01, 0.01, 1) == OK);
    CHECK(FMI("fmi2GetReal", References, size_t, double *)(instance, &output, 1, &kappa) == OK);
    CHECK(kappa < 0);
}

/* The copy is not freed here: the standard leaves that to fmi2FreeInstance. */
static void copy_state(void *library, void *instance) {
    void *state = NULL, *copy = NULL;
    size_t size = 0;
    CHECK(FMI("fmi2GetFMUstate", void **)(instance, &state) == OK);
    CHECK(FMI("fmi2SerializedFMUstateSize", void *, size_t *)(instance, state, &size) == OK);
    char *bytes = malloc(size);
    CHECK(FMI("fmi2SerializeFMUstate", void *, char *, size_t)(instance, state, bytes, size) == OK);
    CHECK(FMI("fmi2DeSerializeFMUstate", char *, size_t, void **)(instance, bytes, size, &copy) == OK);
    CHECK(FMI("fmi2SetFMUstate", void *)(instance, copy) == OK);
    CHECK(FMI("fmi2FreeFMUstate", void **)(instance, &state) == OK);
    free(bytes);
}

static void *cycle(void *unused) {
    const Callbacks callbacks = {ignore, calloc, free, NULL, NULL};
    void *library = dlopen(arguments[LIBRARY], RTLD_NOW | RTLD_LOCAL);
    CHECK(library);
    Instantiate *instantiate = (Instantiate *)dlsym(library, "fmi2Instantiate");
    void *instance = instantiate("cycle", CO_SIMULATION, arguments[GUID], "", &callbacks, 0, 1);
    CHECK(instance);
    simulate(library, instance);
    copy_state(library, instance);
    CHECK(FMI("fmi2Terminate")(instance) == OK);
    CHECK(FMI("fmi2Terminate")(instance) == ERROR);
    CHECK(FMI("fmi2Reset")(instance) == OK);
    ((void (*)(void *))dlsym(library, "fmi2FreeInstance"))(instance);
    CHECK(dlclose(library) == 0);
    CHECK(dlopen(arguments[LIBRARY], RTLD_NOW | RTLD_NOLOAD) == NULL);
    return unused;
}

int main(int count, char **given) {
    CHECK(count == ARGUMENTS);
    arguments = given;
    int done = 0;
    for (; done < atoi(arguments[CYCLES]); done++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, cycle, NULL) == 0);
        CHECK(pthread_join(thread, NULL) == 0);
    }
    printf("%d cycles\n", done);
    return 0;
}
