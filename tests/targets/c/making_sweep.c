/* Tap drills and cuts: of the banded families' plans or, with LISTED, of the listed families. Counts the cuts. */
#include "checksum.h"

#ifdef LISTED
#define OF_KIND(name) threadspec_listed_##name
#else
#define OF_KIND(name) threadspec_##name
#endif

static void add_thread(checksum *total, const OF_KIND(thread) *thread)
{
    threadspec_tap_drill drill;
    threadspec_tip_range tips;
    threadspec_tool tool;
    threadspec_cut cut;
    int32_t depth_um;

    if (succeeds(total, OF_KIND(get_tap_drill)(thread, &drill))) {
        add_members(total, &drill, 5);
        add_text(total, drill.name);
        add(total, drill.kind);
    }
    tool.form = total->count % 3 ? THREADSPEC_TIP_FLAT : THREADSPEC_TIP_RADIUS;
    if (!succeeds(total, OF_KIND(get_tip_range)(thread, tool.form, &tips))) {
        return;
    }
    add_members(total, &tips, 2);
    tool.tip_um = (tips.min_um + tips.max_um) / 2;
    tool.smallest_cut_um = tool.passes = 0;
    if (succeeds(total, OF_KIND(get_cut)(thread, &tool, &cut))) {
        add_members(total, &cut, 9);
        threadspec_get_pass(&cut, cut.passes / 2, &depth_um);
        add(total, depth_um);
        total->count++;
    }
}

#ifdef LISTED
static void sweep(checksum *total)
{
    static const char default_classes[] = {THREADSPEC_UN_CLASS_2B, THREADSPEC_UN_CLASS_2A};
    threadspec_listed_thread thread;
    threadspec_ratio lead;

    for (thread.family = THREADSPEC_UN; thread.family <= THREADSPEC_NPT; thread.family++) {
        for (thread.size = 0; threadspec_listed_get_lead(&thread, &lead) == THREADSPEC_OK; thread.size++) {
            if (thread.family == THREADSPEC_UN) {
                thread.tolerance_class = default_classes[thread.size % 2];
                add_thread(total, &thread);
            } else {
                for (thread.tolerance_class = 1; thread.tolerance_class <= 3; thread.tolerance_class++) {
                    add_thread(total, &thread);
                }
            }
        }
    }
}
#else
static void sweep(checksum *total)
{
    threadspec_thread thread;
    threadspec_size size;
    uint16_t index;

    thread.starts = 1;
    thread.crest_grade = 0;
    for (thread.family = THREADSPEC_M; thread.family <= THREADSPEC_S; thread.family++) {
        for (index = 0; threadspec_get_size(thread.family, index, &size) == THREADSPEC_OK; index++) {
            thread.diameter_um = size.diameter_um;
            thread.pitch_um = size.pitch_um;
            thread.position = index % 2 ? 'H' : thread.family == THREADSPEC_M ? 'g' : 'e';
            thread.pitch_grade = thread.family == THREADSPEC_M ? 6 : 7;
            add_thread(total, &thread);
        }
    }
}
#endif
