/* Feeds arbitrary bytes to every function. With -DLIBFUZZER it is a libFuzzer target; otherwise it
 * makes its own input from a fixed seed, for as many rounds as its argument says. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "threadspec.h"

static long parsed, found;

static void try_text(const uint8_t *data, size_t size)
{
    threadspec_designation read, again;
    char text[THREADSPEC_TEXT_SIZE], text_again[THREADSPEC_TEXT_SIZE];
    char *exact = malloc(size + !size); /* so that the sanitizer sees one byte too many */

    memcpy(exact, data, size);
    if (threadspec_parse(exact, size, &read) == THREADSPEC_OK) {
        assert(threadspec_format(&read, text, sizeof text) == THREADSPEC_OK);
        assert(threadspec_parse(text, sizeof text, &again) == THREADSPEC_OK);
        assert(threadspec_format(&again, text_again, sizeof text_again) == THREADSPEC_OK);
        assert(strcmp(text, text_again) == 0);
        assert((threadspec_format(&read, exact, size) == THREADSPEC_OK) == (size > strlen(text)));
        parsed++;
    }
    free(exact);
}

static void try_numbers(const uint8_t *data, size_t size)
{
    struct {
        threadspec_designation designation;
        threadspec_limits limits;
        int32_t length_um;
        uint16_t index;
    } in;
    threadspec_thread *thread = &in.designation.internal;
    threadspec_limits limits;
    threadspec_basic basic;
    threadspec_size plan_size;
    threadspec_recommendation recommendation;
    threadspec_verdict verdict;
    char text[THREADSPEC_TEXT_SIZE];
    int32_t pitch_um;

    memset(&in, 0, sizeof in);
    memcpy(&in, data, size < sizeof in ? size : sizeof in);
    if (threadspec_get_limits(thread, &limits) == THREADSPEC_OK) {
        assert(0 < limits.minor_min_um && limits.minor_min_um < limits.minor_max_um);
        assert(limits.pitch_min_um < limits.pitch_max_um);
        found++;
    }
    threadspec_get_basic(thread, &basic);
    threadspec_get_coarse_pitch(thread->family, thread->diameter_um, &pitch_um);
    threadspec_get_length_group(thread, in.length_um, text);
    threadspec_get_size(thread->family, in.index, &plan_size);
    threadspec_get_recommended(thread, in.index, &recommendation);
    threadspec_judge(&in.limits, (threadspec_diameter)(in.index % 4), in.length_um, &verdict);
    threadspec_format(&in.designation, text, sizeof text);
    threadspec_status_text((threadspec_status)in.index, text, sizeof text);
    threadspec_get_class(thread, in.index);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_text(data, size);
    try_numbers(data, size);
    return 0;
}

#ifndef LIBFUZZER
static uint32_t state = 965;

static uint32_t below(uint32_t limit)
{
    state = state * 1664525u + 1013904223u;
    return (state >> 8) % limit;
}

#define PICK(array) array[below(sizeof array / sizeof array[0])]

int main(int argc, char **argv)
{
    static const char *const texts[] = {"M10", "M16xPh3P1,5 (two starts)-6H/5g6g-S-LH", "S640x11220P44-9c",
        "Tr 40 \xC3\x97 14P7 \xE2\x80\x93 7H/7e - L", "M9999.999x9999.9990P0.001", "M99999999999"};
    static const int32_t numbers[] = {INT32_MIN, INT32_MIN + 1, -1, 0, 1, 1500, 3000, 10000, 40000, 44000,
        65536 + 1500, 355000, 640000, INT32_MAX - 1, INT32_MAX};
    static const uint8_t small[] = {0, 1, 2, 3, 4, 6, 7, 8, 9, 127, 128, 255};
    long round;

    for (round = argc > 1 ? atol(argv[1]) : 0; round > 0; round--) {
        union {
            threadspec_thread thread;
            int32_t numbers[20];
        } in;
        uint8_t text[64];
        const char *chosen = PICK(texts);
        size_t size = strlen(chosen), at;

        memcpy(text, chosen, size);
        for (at = below(3); at > 0; at--) {
            text[below((uint32_t)size)] = below(2) ? (uint8_t)below(256) : (uint8_t)"0123456789x-/P.,Hg "[below(19)];
        }
        try_text(text, below(2) ? size : below((uint32_t)size));
        for (at = 0; at < 20; at++) {
            in.numbers[at] = PICK(numbers);
        }
        in.thread.family = below(8) ? (uint8_t)(1 + below(3)) : PICK(small);
        in.thread.starts = PICK(small);
        in.thread.position = below(4) ? "Hgec"[below(4)] : (char)below(256);
        in.thread.pitch_grade = PICK(small);
        in.thread.crest_grade = below(2) ? 0 : PICK(small);
        try_numbers((const uint8_t *)&in, sizeof in);
    }
    printf("%ld %ld\n", parsed, found);
    return 0;
}
#endif
