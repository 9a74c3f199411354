/* Prints: rows and bytes of a flat table of the M plan in all classes, then nanoseconds for one
 * bsearch in it and for one threadspec_get_limits, over the same random rows. */
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "threadspec.h"

enum { MOST_ROWS = 100000, QUERIES = 1000000, ROUNDS = 9 };

typedef struct {
    uint64_t key;
    int32_t limits[6];
} flat_row;

static flat_row table[MOST_ROWS];
static threadspec_thread threads[MOST_ROWS], queries[QUERIES];

static uint64_t key_of(const threadspec_thread *t)
{
    return (uint64_t)t->diameter_um << 40 | (uint64_t)t->pitch_um << 24 | (uint64_t)t->position << 16
        | (uint64_t)t->pitch_grade << 8 | t->crest_grade;
}

static int by_key(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(void)
{
    threadspec_size size;
    threadspec_limits l;
    size_t rows = 0;
    double best_flat = 1e30, best_ours = 1e30;

    for (uint16_t index = 0; threadspec_get_size(THREADSPEC_M, index, &size) == THREADSPEC_OK; index++) {
        threadspec_thread t = {size.diameter_um, size.pitch_um, THREADSPEC_M, 1, 0, 0, 0};
        for (uint16_t each = 0; threadspec_get_class(&t, each) == THREADSPEC_OK; each++) {
            threadspec_get_limits(&t, &l);
            table[rows] = (flat_row){key_of(&t),
                {l.major_min_um, l.major_max_um, l.pitch_min_um, l.pitch_max_um, l.minor_min_um, l.minor_max_um}};
            threads[rows++] = t;
        }
    }
    qsort(table, rows, sizeof table[0], by_key);
    for (size_t at = 0; at < QUERIES; at++) {
        queries[at] = threads[(size_t)rand() % rows];
    }
    for (int round = 0; round < ROUNDS; round++) {
        int64_t balance = 0; /* keeps both loops alive, and shows that they agree */
        const double start = now();
        for (size_t at = 0; at < QUERIES; at++) {
            const uint64_t key = key_of(&queries[at]);
            balance += ((const flat_row *)bsearch(&key, table, rows, sizeof table[0], by_key))->limits[2];
        }
        const double middle = now();
        for (size_t at = 0; at < QUERIES; at++) {
            threadspec_get_limits(&queries[at], &l);
            balance -= l.pitch_min_um;
        }
        const double end = now();
        if (balance != 0) {
            return 1;
        }
        best_flat = middle - start < best_flat ? middle - start : best_flat;
        best_ours = end - middle < best_ours ? end - middle : best_ours;
    }
    printf("%zu %zu %f %f\n", rows, rows * sizeof table[0], best_flat / QUERIES, best_ours / QUERIES);
    return 0;
}
