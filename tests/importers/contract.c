/* Checks what the header promises. It is linked statically, with the allocator's functions wrapped. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "target_funnel.h"

#define CHECK(condition)                                                                 \
    do {                                                                                 \
        if (!(condition)) {                                                              \
            fprintf(stderr, "line %d: %s; %s\n", __LINE__, #condition, error.message);   \
            exit(1);                                                                     \
        }                                                                                \
    } while (0)
#define FAILS(call, code, words) CHECK((call) == (code) && strstr(error.message, words))

/* Where the members of the first release lie. These never change. */
_Static_assert(offsetof(funnel_parameters, comfort_jerk) == 312, "moved");
_Static_assert(offsetof(funnel_parameters, advice_deceleration) == 472, "moved");
_Static_assert(offsetof(funnel_inputs, lane_change) == 120, "moved");
_Static_assert(offsetof(funnel_inputs, bounds_right) == 3376, "moved");
_Static_assert(offsetof(funnel_outputs, observer_heading_error) == 128, "moved");
_Static_assert(offsetof(funnel_plan, reference_kappa) == 11368, "moved");

static funnel_error error;
static long allocations;
static char warning[512];

#define COUNTED(type, name, parameters, arguments) \
    type __real_##name parameters;                 \
    type __wrap_##name parameters { return allocations++, __real_##name arguments; }
COUNTED(void *, malloc, (size_t size), (size))
COUNTED(void *, calloc, (size_t count, size_t size), (count, size))
COUNTED(void *, realloc, (void *old, size_t size), (old, size))
COUNTED(int, posix_memalign, (void **new, size_t alignment, size_t size), (new, alignment, size))

static void keep_warning(void *buffer, int level, const char *message) {
    if (level == FUNNEL_WARNING) strcpy(buffer, message);
}

static funnel_parameters parameters;
static funnel_inputs in;
static funnel_outputs out = {.size = sizeof out};
static funnel_plan plan = {.size = sizeof plan};

static funnel_planner *create(void) {
    funnel_planner *planner;
    CHECK(funnel_create(&parameters, &planner, &error) == FUNNEL_OK);
    return planner;
}

/* Takes steps of 10 ms from the time 100 s on, and returns the last command. */
static double drive(funnel_planner *planner, int from, int to) {
    for (int n = from; n < to; n++) {
        in.ego_d = 0.5 * cos(0.01 * n);
        CHECK(funnel_step(planner, 100 + 0.01 * n, 0.01, &in, &out, &error) == FUNNEL_OK);
    }
    return out.cmd_kappa;
}

static void errors_have_a_code_and_a_message(void) {
    funnel_parameters wrong = parameters;
    funnel_planner *planner = create(), *none = planner;
    wrong.funnel_rho = 1.5;
    FAILS(funnel_create(&wrong, &none, &error), FUNNEL_BAD_PARAMETER, "funnel.rho is 1.5");
    CHECK(none == NULL && funnel_create(&wrong, &none, NULL) == FUNNEL_BAD_PARAMETER);
    FAILS(funnel_tune(planner, &wrong, &error), FUNNEL_BAD_PARAMETER, "funnel.rho is 1.5");
    wrong = parameters, wrong.horizon_steps = 20;
    FAILS(funnel_tune(planner, &wrong, &error), FUNNEL_BAD_PARAMETER, "horizon.steps is fixed");
    FAILS(funnel_create(NULL, &none, &error), FUNNEL_BAD_ARGUMENT, "funnel_parameters is null");
    FAILS(funnel_create(&parameters, NULL, &error), FUNNEL_BAD_ARGUMENT, "planner is null");
    FAILS(funnel_init_inputs(&in, sizeof &in, &error), FUNNEL_BAD_ARGUMENT, "its sizeof");
    FAILS(funnel_step(NULL, 0, 0.01, &in, &out, &error), FUNNEL_BAD_ARGUMENT, "planner is null");
    FAILS(funnel_step(planner, 0, 0.01, &in, NULL, &error), FUNNEL_BAD_ARGUMENT, "funnel_outputs");
    FAILS(funnel_step(planner, 0, NAN, &in, &out, &error), FUNNEL_BAD_TIME, "expected finite");
    FAILS(funnel_restore(planner, "TFUNNEL", 8, &error), FUNNEL_BAD_STATE, "damaged");
    double kappa = drive(planner, 0, 50);
    FAILS(funnel_step(planner, 0, 0.01, &in, &out, &error), FUNNEL_BAD_TIME, "the end of the last");
    funnel_destroy(planner);
    funnel_destroy(NULL);

    planner = create();
    CHECK(kappa < 0 && drive(planner, 0, 50) == kappa);
    funnel_destroy(planner);
}

static void shorter_structs_work_and_longer_ones_are_refused(void) {
    funnel_planner *planner = create();
    double kappa = drive(planner, 0, 50);
    funnel_destroy(planner);

    parameters.size = offsetof(funnel_parameters, advice_deceleration), parameters.advice_deceleration = NAN;
    in.size = offsetof(funnel_inputs, bounds_count), in.bounds_count = -1;
    out.size = offsetof(funnel_outputs, observer_offset), out.observer_offset = 7;
    planner = create();
    CHECK(drive(planner, 0, 50) == kappa && out.observer_offset == 7);
    out.size = sizeof out + 8;
    FAILS(funnel_step(planner, 101, 0.01, &in, &out, &error), FUNNEL_BAD_ARGUMENT, "header is newer");
    funnel_destroy(planner);

    CHECK(funnel_init_parameters(&parameters, parameters.size, &error) == FUNNEL_OK);
    CHECK(isnan(parameters.advice_deceleration));
    out.size = sizeof out;
}

static void a_step_allocates_nothing(void) {
    funnel_planner *planner = create();
    funnel_set_log(planner, keep_warning, warning);
    long before = allocations;
    drive(planner, 0, 20);
    CHECK(out.status == FUNNEL_PLANNED && warning[0] == 0);
    parameters.weight_u = 50;
    CHECK(funnel_tune(planner, &parameters, &error) == FUNNEL_OK);
    drive(planner, 20, 1000);
    CHECK(funnel_get_plan(planner, &plan, &error) == FUNNEL_OK);
    CHECK(plan.plan_count == 13 && plan.plan_s[12] > 140 && plan.plan_s[13] == 0);
    in.road_theta[1] = NAN;
    drive(planner, 1000, 1010);
    CHECK(out.status == FUNNEL_FOLLOWING && strstr(warning, "road.p01.theta is NaN"));
    CHECK(before > 0 && allocations == before);
    in.road_theta[1] = 0;
    funnel_destroy(planner);
}

static void a_saved_state_goes_on_alike(void) {
    funnel_planner *planner = create(), *other = create();
    size_t size = 0, small = 10;
    drive(planner, 0, 50);
    CHECK(funnel_save(planner, NULL, &size, &error) == FUNNEL_OK);
    char *bytes = malloc(size);
    FAILS(funnel_save(planner, bytes, &small, &error), FUNNEL_BAD_ARGUMENT, "holds 10 bytes");
    CHECK(small == size && funnel_save(planner, bytes, &size, &error) == FUNNEL_OK);
    CHECK(funnel_restore(other, bytes, size, &error) == FUNNEL_OK);
    CHECK(drive(planner, 50, 100) == drive(other, 50, 100));
    free(bytes);
    funnel_destroy(planner);
    funnel_destroy(other);
}

int main(void) {
    CHECK(strcmp(funnel_version(), FUNNEL_VERSION) == 0);
    CHECK(funnel_init_parameters(&parameters, sizeof parameters, &error) == FUNNEL_OK);
    CHECK(funnel_init_inputs(&in, sizeof in, &error) == FUNNEL_OK);
    CHECK(parameters.advice_deceleration == 1.5 && parameters.preview_s[4] == 100);
    CHECK(in.engage && in.road_timestamp == -1);
    in.ego_v = 25, in.road_count = 2, in.road_s[1] = 150;
    errors_have_a_code_and_a_message();
    a_saved_state_goes_on_alike();
    a_step_allocates_nothing();
    shorter_structs_work_and_longer_ones_are_refused();
    puts("kept");
    return 0;
}
