// The yardsticks for EngineBenchmark: MPFR at the same precisions, and clock_gettime called from C.
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { OPERANDS = 1024, ROUNDS = 20000000 };

static double nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

static void measure(const char *format, int precision) {
    static const char *names[] = {"add", "multiply", "divide"};
    int (*operations[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {mpfr_add, mpfr_mul, mpfr_div};
    static mpfr_t operands[OPERANDS];
    mpfr_t result;
    mpfr_init2(result, precision);
    for (int i = 0; i < OPERANDS; i++) {
        mpfr_init2(operands[i], precision);
        mpfr_set_si(operands[i], (1 + rand() % 1000) * (rand() % 2 ? 1 : -1), MPFR_RNDN);
        mpfr_div_si(operands[i], operands[i], 77, MPFR_RNDN);
    }
    for (int which = 0; which < 3; which++) {
        double start = nanos();
        for (int i = 0; i < ROUNDS; i++) {
            operations[which](result, operands[i % OPERANDS], operands[(i + 1) % OPERANDS], MPFR_RNDN);
        }
        printf("MPFR %-8s %-9s %5.1f ns\n", names[which], format, (nanos() - start) / ROUNDS);
    }
}

int main(void) {
    measure("binary16", 11);
    measure("x87", 64);
    measure("binary128", 113);
    struct timespec now;
    double start = nanos();
    for (int i = 0; i < ROUNDS; i++) {
        clock_gettime(CLOCK_MONOTONIC, &now);
    }
    printf("clock_gettime from C    %5.1f ns\n", (nanos() - start) / ROUNDS);
}
