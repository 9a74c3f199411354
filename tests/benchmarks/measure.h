/* MEASURE(worst, call) keeps the most stack, and on AVR the most cycles, that a call has taken. */
enum { STACK, CYCLES, PAINTED = 512, PAINT = 0xA5 };

#ifdef __AVR__
/* Timer 1 has 16 bits, so a long call is timed in steps of 64 cycles. */
#ifdef LONG_CALLS
#define START_CLOCK() (TCCR1B = 1 << CS11 | 1 << CS10, TCNT1 = 0)
#define CLOCK() ((uint32_t)TCNT1 * 64)
#else
#define START_CLOCK() (TCCR1B = 1 << CS10, TCNT1 = 0)
#define CLOCK() TCNT1
#endif
#define FIND_TOP(top) top = (volatile uint8_t *)SP + 1
#else
#define START_CLOCK() (void)0
#define CLOCK() 0
#define FIND_TOP(top) __asm__ volatile("mov %0, sp" : "=r"(top))
#endif

/* A macro, since a function of its own would stand on the stack that it paints. */
#define MEASURE(worst, call)                                                \
    do {                                                                    \
        volatile uint8_t *top;                                              \
        unsigned depth;                                                     \
        uint32_t cycles;                                                    \
                                                                            \
        FIND_TOP(top);                                                      \
        for (depth = 1; depth <= PAINTED; depth++) {                        \
            *(top - depth) = PAINT;                                         \
        }                                                                   \
        START_CLOCK();                                                      \
        call;                                                               \
        cycles = CLOCK();                                                   \
        for (depth = PAINTED; *(top - depth) == PAINT; depth--) {           \
        }                                                                   \
        (worst)[STACK] = depth > (worst)[STACK] ? depth : (worst)[STACK];   \
        (worst)[CYCLES] = cycles > (worst)[CYCLES] ? cycles : (worst)[CYCLES]; \
    } while (0)
