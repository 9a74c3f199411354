/* Uses every function that reads a table or a text from flash, and prints what it gets. */
#include "board.h"
#include "threadspec.h"

static void put_text(const char *text, char after)
{
    while (*text) {
        put(*text++);
    }
    put(after);
}

static void describe(const char *typed)
{
    char text[THREADSPEC_TEXT_SIZE];
    threadspec_designation read;
    threadspec_basic basic;
    threadspec_recommendation recommended;
    threadspec_size size;
    uint16_t classes = 0;
    char group = '?';
    const threadspec_status status = threadspec_parse(typed, 100, &read);

    if (status != THREADSPEC_OK) {
        threadspec_status_text(status, text, sizeof text);
        put_text(text, '\n');
        return;
    }
    threadspec_format(&read, text, sizeof text);
    put_text(text, ' ');
    threadspec_get_basic(&read.external, &basic);
    put_number((uint32_t)basic.minor_um, ' ');
    threadspec_get_length_group(&read.external, 100000, &group);
    put(group);
    threadspec_get_recommended(&read.external, 1, &recommended);
    put(' ');
    put_number(recommended.pitch_grade, recommended.position);
    put(' ');
    while (threadspec_get_class(&read.external, classes) == THREADSPEC_OK) {
        classes++;
    }
    put_number(classes, ' ');
    threadspec_get_size(read.external.family, 178, &size);
    put_number((uint32_t)size.diameter_um, ' ');
    put_number((uint32_t)size.pitch_um, '\n');
}

static void test_main(void)
{
    describe("M1,2");
    describe("Tr 300 \xC3\x97 132P44 (three starts) \xE2\x80\x93 8H/8c - L - LH");
    describe("S40x7-7e");
    describe("M10x2");
}
