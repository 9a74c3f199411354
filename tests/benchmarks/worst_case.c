/* Prints the most stack, and on AVR the most cycles, that one threadspec_get_limits takes. */
#include "each_case.h"

enum { STACK, CYCLES, PAINTED = 256, PAINT = 0xA5 };

static void visit(const threadspec_thread *thread, uint32_t *worst)
{
    threadspec_limits limits;
    volatile uint8_t *top;
    unsigned depth;
    uint16_t cycles = 0;

#ifdef __AVR__
    top = (volatile uint8_t *)SP + 1;
#else
    __asm__ volatile("mov %0, sp" : "=r"(top));
#endif
    for (depth = 1; depth <= PAINTED; depth++) {
        *(top - depth) = PAINT;
    }
#ifdef __AVR__
    TCCR1B = 1 << CS10; /* Timer 1 counts every cycle. */
    TCNT1 = 0;
    threadspec_get_limits(thread, &limits);
    cycles = TCNT1;
#else
    threadspec_get_limits(thread, &limits);
#endif
    for (depth = PAINTED; *(top - depth) == PAINT; depth--) {
    }
    worst[STACK] = depth > worst[STACK] ? depth : worst[STACK];
    worst[CYCLES] = cycles > worst[CYCLES] ? cycles : worst[CYCLES];
}

static void test_main(void)
{
    uint32_t worst[2];

    worst[STACK] = worst[CYCLES] = 0;
    each_case(worst);
    put_number(worst[STACK], ' ');
    put_number(worst[CYCLES], '\n');
}
