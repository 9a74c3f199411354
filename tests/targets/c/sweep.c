/* Prints the number of cases and a checksum of their answers; with VERBOSE, each answer too. */
#include "each_case.h"

enum { COUNT, CHECKSUM };

static void add(uint32_t *state, int32_t number)
{
    state[CHECKSUM] = state[CHECKSUM] * 31 + (uint32_t)number;
#ifdef VERBOSE
    printf("%ld ", (long)number);
#endif
}

static void visit(const threadspec_thread *thread, uint32_t *state)
{
    threadspec_limits l;

    /* A refusal must leave these as they are. */
    l.major_min_um = l.major_max_um = l.pitch_min_um = l.pitch_max_um = l.minor_min_um = l.minor_max_um = 0;
    add(state, (int32_t)threadspec_get_limits(thread, &l));
    add(state, l.major_min_um);
    add(state, l.major_max_um);
    add(state, l.pitch_min_um);
    add(state, l.pitch_max_um);
    add(state, l.minor_min_um);
    add(state, l.minor_max_um);
    state[COUNT]++;
#ifdef VERBOSE
    put('\n');
#endif
}

static void test_main(void)
{
    uint32_t state[2];

    state[COUNT] = state[CHECKSUM] = 0;
    each_case(state);
    put_number(state[COUNT], ' ');
    put_number(state[CHECKSUM], '\n');
}
