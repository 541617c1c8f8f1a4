/* Closes the loop around the C library: a car with a lane camera starts off centre and enters a bend.
 * Prints each step as a row of CSV.
 *
 *     cc -I DIST/c/include closed_loop.c DIST/c/linux64/libtarget_funnel.a -lpthread -ldl -lm
 */

#include <stdio.h>
#include <stdlib.h>

#include "target_funnel.h"

static const double SPEED = 25, STEP = 0.01, STEERING_LAG = 0.2, RANGE = 75;

/* Straight for 150 m, then a clothoid into a left bend of 400 m radius; in 1/m. */
static double curvature(double station) {
    double share = (station - 150) / 100;
    return (share < 0 ? 0 : share > 1 ? 1 : share) / 400;
}

static void print_warning(void *stream, int level, const char *message) {
    if (level == FUNNEL_WARNING) fprintf((FILE *)stream, "warning: %s\n", message);
}

static funnel_error error;

static void check(funnel_result result) {
    if (result != FUNNEL_OK) {
        fprintf(stderr, "error %d: %s\n", result, error.message);
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    funnel_parameters parameters;
    funnel_inputs in;
    funnel_outputs out = {.size = sizeof out};
    funnel_planner *planner;

    check(funnel_init_parameters(&parameters, sizeof parameters, &error));
    check(funnel_init_inputs(&in, sizeof in, &error));
    parameters.road_source = FUNNEL_CAMERA;
    parameters.vehicle_delay = STEERING_LAG;
    check(funnel_create(&parameters, &planner, &error));
    funnel_set_log(planner, print_warning, stderr);

    double offset = 0.5, heading_error = 0, kappa = 0;
    puts("time,ego.v,ego.yaw_rate,camera.offset,camera.heading,camera.curvature,camera.curvature_rate,"
         "camera.range,cmd.kappa,cmd.steering_wheel_angle,observer.offset,status");
    for (int n = 0; n < 2000; n++) {
        double time = n * STEP, station = SPEED * time;
        in.ego_v = SPEED;
        in.ego_yaw_rate = SPEED * kappa;
        /* A camera gives the lane as it is seen from the car. */
        in.camera_offset = -offset;
        in.camera_heading = -heading_error;
        in.camera_curvature = curvature(station);
        in.camera_curvature_rate = (curvature(station + RANGE) - curvature(station)) / RANGE;
        in.camera_range = RANGE;
        check(funnel_step(planner, time, STEP, &in, &out, &error));
        printf("%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%d\n", time, in.ego_v,
               in.ego_yaw_rate, in.camera_offset, in.camera_heading, in.camera_curvature,
               in.camera_curvature_rate, in.camera_range, out.cmd_kappa, out.cmd_steering_wheel_angle,
               out.observer_offset, (int)out.status);

        offset += SPEED * STEP * heading_error;
        heading_error += SPEED * STEP * (kappa - curvature(station));
        kappa += STEP / STEERING_LAG * (out.cmd_kappa - kappa);
    }
    funnel_destroy(planner);
    return EXIT_SUCCESS;
}
