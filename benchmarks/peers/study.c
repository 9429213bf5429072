/* The study of studies/paper.yaml as a bare loop on one core. It keeps only the means of the finite estimates.
   Usage: study REPLICATES. Prints the seconds taken and the means of pairs, triples and set-regression. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { PARENTS = 100, SAMPLE = 50, ESTIMATORS = 3 };

/* SplitMix64. */
static inline uint64_t next_bits(uint64_t *state) {
    uint64_t z = *state += 0x9e3779b97f4a7c15u;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9u;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebu;
    return z ^ (z >> 31);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: study REPLICATES\n");
        return 2;
    }
    long replicates = atol(argv[1]);
    static double choose[SAMPLE + 1][SAMPLE + 1];
    for (int n = 0; n <= SAMPLE; n++) {
        choose[n][0] = 1;
        for (int k = 1; k <= n; k++) choose[n][k] = choose[n - 1][k - 1] + choose[n - 1][k];
    }
    struct timespec start, end;
    timespec_get(&start, TIME_UTC);

    uint64_t state = 1;
    double sum[ESTIMATORS] = {0}, finite[ESTIMATORS] = {0};
    for (long r = 0; r < replicates; r++) {
        /* larger[j] families have more than j members. */
        uint8_t family[PARENTS] = {0}, larger[SAMPLE + 1] = {0};
        for (int i = 0; i < SAMPLE; i += 2) {
            uint64_t bits = next_bits(&state);
            larger[family[(bits >> 32) * PARENTS >> 32]++]++;
            larger[family[(bits & 0xffffffffu) * PARENTS >> 32]++]++;
        }
        double products = 0, squares = 0;
        for (int order = 2; larger[order - 1] > 0; order++) {
            double sets = 0;
            for (int j = order - 1; larger[j] > 0; j++) sets += larger[j] * choose[j][order - 1];
            double chance = sets / choose[SAMPLE][order];
            if (order <= 3) {
                sum[order - 2] += order == 2 ? 1 / chance : 1 / sqrt(chance);
                finite[order - 2]++;
            }
            products -= chance * (order - 1) * log(chance);
            squares += chance * (order - 1) * (order - 1);
        }
        if (squares > 0) {
            sum[2] += exp(products / squares);
            finite[2]++;
        }
    }

    timespec_get(&end, TIME_UTC);
    printf("%.6f", (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec) / 1e9);
    for (int e = 0; e < ESTIMATORS; e++) printf(" %.6f", sum[e] / finite[e]);
    printf("\n");
    return 0;
}
