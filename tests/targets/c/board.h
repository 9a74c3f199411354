/* Printing, flash and start-up for the host, a simulated ATmega328P and a simulated Cortex-M0. */
#include <stdint.h>

static void test_main(void);

#if defined(__AVR__)
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#define IN_FLASH PROGMEM
#define FROM_FLASH(value) ((int32_t)pgm_read_dword(&(value)))

static void put(char character)
{
    while (!(UCSR0A & (1 << UDRE0))) {
    }
    UDR0 = (uint8_t)character;
}

int main(void)
{
    UCSR0B = 1 << TXEN0;
    test_main();
    cli();
    sleep_enable();
    sleep_cpu();
}
#else
#define IN_FLASH
#define FROM_FLASH(value) (value)
#if defined(__ARM_ARCH_6M__)
static void semihost(uint32_t operation, const void *argument)
{
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

static void put(char character)
{
    semihost(0x03, &character);
}

void reset(void)
{
    test_main();
    semihost(0x18, (const void *)0x20026);
}
#else
#include <stdio.h>
#define put(character) putchar(character)

int main(void)
{
    test_main();
    return 0;
}
#endif
#endif

static void put_number(uint32_t value, char after)
{
    char digits[10];
    int count = 0;

    do {
        digits[count++] = (char)('0' + value % 10);
        value /= 10;
    } while (value);
    while (count) {
        put(digits[--count]);
    }
    put(after);
}
