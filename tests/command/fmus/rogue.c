/* A controller that steers straight ahead, and misbehaves: after 1 s, in runs faster than `above`. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <process.h>
#else
#include <unistd.h>
#endif

enum { SPEED, KAPPA, DEED, ABOVE, COUNT };
static const double START[COUNT];
enum { NOTHING, CRASH, EXIT, ABORT, HANG, SPAWN_AND_HANG, SPAWN_AND_CRASH, USE_STREAMS, CRASH_AT_START, CRASH_AT_END, RECURSE };

#define fmi2EnterInitializationMode usual_entry
#define fmi2FreeInstance usual_end
#include "fmi.h"
#undef fmi2EnterInitializationMode
#undef fmi2FreeInstance

static void crash(void) { *(volatile int *)NULL = 1; }
static int recurse(volatile int depth) { return depth < 0 ? 0 : recurse(depth + 1) ^ depth; }

__attribute__((constructor)) static void load(void) {
    if (getenv("ROGUE_EXITS_ON_LOADING")) exit(0);
}

/* Starts a process that would live for ever, and notes both in the file `processes`. */
static void spawn(void) {
#ifdef _WIN32
    long child = _spawnlp(_P_NOWAIT, "sleeper.exe", "sleeper.exe", NULL);
#else
    long child = fork();
    while (child == 0) pause();
#endif
    FILE *file = fopen("processes", "a");
    fprintf(file, "%ld\n%ld\n", (long)getpid(), child);
    fclose(file);
}

static int step(Model *model, double time, double h) {
    int deed = time > 1 - 1e-9 && model->x[SPEED] > model->x[ABOVE] ? model->x[DEED] : NOTHING;
    if (deed == SPAWN_AND_HANG || deed == SPAWN_AND_CRASH) spawn();
    switch (deed) {
    case CRASH: case SPAWN_AND_CRASH: crash(); break;
    case EXIT: model->callbacks->log(NULL, "", ERROR, "", "no licence"); exit(0);
    case ABORT: abort();
    case HANG: case SPAWN_AND_HANG: for (volatile int ever = 1; ever;) {} break;
    case USE_STREAMS: printf("rogue reads %d\n", getchar()); model->x[DEED] = NOTHING; break;
    case RECURSE: return recurse(0);
    }
    return OK;
}

EXPORT int fmi2EnterInitializationMode(Model *model) {
    if (model->x[DEED] == CRASH_AT_START) crash();
    return OK;
}

EXPORT void fmi2FreeInstance(Model *model) {
    if (model->x[DEED] == CRASH_AT_END) crash();
    free(model);
}
