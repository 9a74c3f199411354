/* Prints the most stack, and on AVR the most cycles, that CALL takes for any size of a plan. The sides take turns. */
#define LONG_CALLS
#include "board.h"
#include "measure.h"
#include "threadspec.h"

#if LISTED
#define OF_KIND(name) threadspec_listed_##name
#else
#define OF_KIND(name) threadspec_##name
#endif

/* There is no libc. */
static void copy(void *to, const void *from, size_t size)
{
    while (size--) {
        ((char *)to)[size] = ((const char *)from)[size];
    }
}

/* Sets the thread and its designation to a size of its family, and says whether there is one. */
static int choose(OF_KIND(thread) *thread, uint16_t index, char *text)
{
#if LISTED
    threadspec_listed_size size;
    threadspec_listed_class found;
    uint16_t at;

    if (threadspec_listed_get_size(thread->family, index, &size) != THREADSPEC_OK) {
        return 0;
    }
    thread->size = index;
    for (at = 0; threadspec_listed_get_class(thread, at, &found) == THREADSPEC_OK && (at == 0 || index % 2); at++) {
        thread->tolerance_class = found.number;
    }
    copy(text, size.name, sizeof size.name);
#else
    threadspec_designation named;
    threadspec_size size;

    if (threadspec_get_size(thread->family, index, &size) != THREADSPEC_OK) {
        return 0;
    }
    thread->diameter_um = size.diameter_um;
    thread->pitch_um = size.pitch_um;
    thread->starts = 1;
    thread->position = index % 2 ? 'H' : thread->family == THREADSPEC_M ? 'g' : 'e';
    thread->pitch_grade = thread->family == THREADSPEC_M ? 6 : 7;
    thread->crest_grade = 0;
    named.internal.position = named.external.position = '\0';
    copy(index % 2 ? &named.internal : &named.external, thread, sizeof *thread);
    named.group = 'N';
    named.left_hand = 0;
    threadspec_format(&named, text, THREADSPEC_TEXT_SIZE);
#endif
    return 1;
}

static void test_main(void)
{
    union {
        OF_KIND(designation) designation;
        OF_KIND(limits) limits;
        threadspec_tap_drill drill;
        threadspec_ratio lead;
        int32_t depth_um;
    } out;
    OF_KIND(thread) thread;
    threadspec_tip_range tips;
    threadspec_tool tool;
    threadspec_cut cut;
    char text[THREADSPEC_TEXT_SIZE];
    uint32_t worst[2];
    uint16_t index;

    worst[STACK] = worst[CYCLES] = 0;
    tool.form = THREADSPEC_TIP_FLAT;
    tool.smallest_cut_um = tool.passes = 0;
    for (thread.family = THREADSPEC_M; thread.family <= THREADSPEC_NPT; thread.family++) {
        for (index = 0; choose(&thread, index, text); index++) {
            if (OF_KIND(get_tip_range)(&thread, tool.form, &tips) == THREADSPEC_OK) {
                tool.tip_um = tips.max_um;
#if !LISTED
                threadspec_get_cut(&thread, &tool, &cut);
#endif
                MEASURE(worst, CALL);
            }
        }
    }
    put_number(worst[STACK], ' ');
    put_number(worst[CYCLES], '\n');
}
