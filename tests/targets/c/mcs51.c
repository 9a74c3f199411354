/* The deepest paths of calls, on an 8051 in uCsim. */
#include "threadspec.h"

static __xdata __at(0xFFFF) volatile char simulator;
static threadspec_designation read;
static threadspec_limits limits;
static char text[THREADSPEC_TEXT_SIZE];

static void put(char character)
{
    simulator = 'p';
    simulator = character;
}

static void describe(const char *typed, int32_t pitch_min_um)
{
    const char *at;

    threadspec_parse(typed, 100, &read);
    threadspec_format(&read, text, sizeof text);
    threadspec_get_limits(&read.external, &limits);
    for (at = text; *at; at++) {
        put(*at);
    }
    put(limits.pitch_min_um == pitch_min_um ? '=' : '!');
    put('\n');
}

void main(void)
{
    describe("M10", 8862);
    describe("Tr40x14(P7)\r\n", 35977);
    describe("S40x7", 34270);
    simulator = 's';
}
