/* Gives an FMU's library the calls on standard input, and prints what it answers.
 *
 *     replay GUID
 *
 * A line is a letter, a whole number and a real one: `r` and `i` set the variable of that value reference,
 * `g` gets it, `m` sends as many bytes as follow in hexadecimal to the OSMP port, `b` begins, and `s`
 * takes a step of that length. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void *fmi2Instantiate(const char *, int, const char *, const char *, const void *, int, int);
int fmi2EnterInitializationMode(void *), fmi2ExitInitializationMode(void *);
int fmi2SetReal(void *, const unsigned *, size_t, const double *);
int fmi2GetReal(void *, const unsigned *, size_t, double *);
int fmi2SetInteger(void *, const unsigned *, size_t, const int *);
int fmi2DoStep(void *, double, double, int);

static unsigned char message[1 << 20];

static int send(void *fmu, unsigned port, int size) {
    const uint64_t address = (uintptr_t)message;
    for (int i = 0; i < size; i++)
        if (scanf("%2hhx", &message[i]) != 1) return 1;
    return fmi2SetInteger(fmu, (unsigned[]){port, port + 1, port + 2}, 3, (int[]){address, address >> 32, size});
}

int main(int count, char **arguments) {
    void *callbacks[5] = {0}, *fmu = fmi2Instantiate("replay", 1, arguments[count - 1], "", callbacks, 0, 0);
    char call;
    unsigned reference;
    double value, time = 0;
    int status = !fmu;
    while (!status && scanf(" %c %u %lf", &call, &reference, &value) == 3) {
        if (call == 'r') status = fmi2SetReal(fmu, &reference, 1, &value);
        if (call == 'i') status = fmi2SetInteger(fmu, &reference, 1, &(int){value});
        if (call == 'm') status = send(fmu, reference, value);
        if (call == 'b') status = fmi2EnterInitializationMode(fmu) || fmi2ExitInitializationMode(fmu);
        if (call == 's') status = fmi2DoStep(fmu, time, value, 1), time += value;
        if (call == 'g') status = fmi2GetReal(fmu, &reference, 1, &value), printf("%a\n", value);
    }
    return status;
}
