/* Every size and class of the listed families. Counts the threads. */
#include "checksum.h"

/* A search by name is slow in a simulator, so only one thread in so many is looked for. */
enum { NAMES_APART = 29 };

static void add_name(checksum *total, const threadspec_listed_thread *thread, int is_internal)
{
    threadspec_listed_designation named;
    char text[THREADSPEC_TEXT_SIZE];

    named.internal.family = named.external.family = thread->family;
    named.internal.size = named.external.size = thread->size;
    named.internal.tolerance_class = is_internal ? thread->tolerance_class : 0;
    named.external.tolerance_class = is_internal ? 0 : thread->tolerance_class;
    named.left_hand = total->count % 2;
    if (succeeds(total, threadspec_listed_format(&named, text, sizeof text))) {
        add_text(total, text);
        if (total->count % NAMES_APART == 0 && succeeds(total, threadspec_listed_parse(text, sizeof text, &named))) {
            add(total, named.internal.size);
            add(total, named.internal.tolerance_class + 16 * named.external.tolerance_class);
        }
    }
}

static void add_thread(checksum *total, const threadspec_listed_thread *thread)
{
    threadspec_listed_limits limits;
    threadspec_listed_verdict verdict;
    threadspec_taper taper;

    if (succeeds(total, threadspec_listed_get_limits(thread, &limits))) {
        add_members(total, &limits, 12);
        add(total, limits.reference);
        threadspec_listed_judge(&limits, THREADSPEC_PITCH_DIAMETER, limits.pitch_min_um, THREADSPEC_MICROMETRES, &verdict);
        add(total, verdict.margin);
        total->count++;
    }
    if (thread->family != THREADSPEC_UN && succeeds(total, threadspec_listed_get_taper(thread, &taper))) {
        add_members(total, &taper, 9);
    }
}

static void sweep(checksum *total)
{
    threadspec_listed_thread thread;
    threadspec_listed_size size;
    threadspec_listed_class found;
    threadspec_listed_diameters basic;
    threadspec_ratio lead;
    threadspec_pitch pitch;
    uint16_t index;

    for (thread.family = THREADSPEC_UN; thread.family <= THREADSPEC_NPT; thread.family++) {
        for (index = 0; succeeds(total, threadspec_listed_get_pitch(thread.family, index, &pitch)); index++) {
            add_members(total, &pitch, 3);
        }
        for (thread.size = 0; succeeds(total, threadspec_listed_get_size(thread.family, thread.size, &size)); thread.size++) {
            add_members(total, &size, 2);
            add_text(total, size.name);
            for (index = 0; succeeds(total, threadspec_listed_get_class(&thread, index, &found)); index++) {
                thread.tolerance_class = found.number;
                add_text(total, found.name);
                add_thread(total, &thread);
                add_name(total, &thread, found.internal);
            }
            threadspec_listed_get_basic_diameters(&thread, &basic);
            add_members(total, &basic, 6);
            threadspec_listed_get_lead(&thread, &lead);
            add_members(total, &lead, 2);
        }
    }
}
