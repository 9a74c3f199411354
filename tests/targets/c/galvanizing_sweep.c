/* The galvanizing classes at every size of the plan of M. Counts those that exist. */
#include "checksum.h"

static void sweep(checksum *total)
{
    static const char positions[] = {THREADSPEC_M_EXTERNAL_6AZ, THREADSPEC_M_INTERNAL_6AZ, THREADSPEC_M_INTERNAL_6AX};
    threadspec_thread thread;
    threadspec_size size;
    threadspec_limits limits;
    uint16_t index, at;

    thread.family = THREADSPEC_M;
    thread.starts = 1;
    thread.pitch_grade = thread.crest_grade = 6;
    for (index = 0; threadspec_get_size(THREADSPEC_M, index, &size) == THREADSPEC_OK; index++) {
        thread.diameter_um = size.diameter_um;
        thread.pitch_um = size.pitch_um;
        for (at = 0; at < sizeof positions; at++) {
            thread.position = positions[at];
            if (succeeds(total, threadspec_get_limits(&thread, &limits))) {
                add_members(total, &limits, 6);
                total->count++;
            }
        }
    }
}
