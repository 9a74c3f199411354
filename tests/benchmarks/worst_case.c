/* Prints the most stack, and on AVR the most cycles, that one threadspec_get_limits takes. */
#include "each_case.h"
#include "measure.h"

static void visit(const threadspec_thread *thread, uint32_t *worst)
{
    threadspec_limits limits;

    MEASURE(worst, threadspec_get_limits(thread, &limits));
}

static void test_main(void)
{
    uint32_t worst[2];

    worst[STACK] = worst[CYCLES] = 0;
    each_case(worst);
    put_number(worst[STACK], ' ');
    put_number(worst[CYCLES], '\n');
}
