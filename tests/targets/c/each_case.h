/* Calls visit() for every size and class in cases.h. */
#include "board.h"
#include "cases.h"
#include "threadspec.h"

static void visit(const threadspec_thread *thread, uint32_t *state);

static void each_case(uint32_t *state)
{
    threadspec_thread thread;
    unsigned size, tolerance;

    for (size = 0; size < sizeof SIZES / sizeof SIZES[0]; size++) {
        thread.family = (uint_least8_t)FROM_FLASH(SIZES[size][0]);
        thread.diameter_um = FROM_FLASH(SIZES[size][1]);
        thread.pitch_um = FROM_FLASH(SIZES[size][2]);
        thread.starts = (uint_least8_t)FROM_FLASH(SIZES[size][3]);
        for (tolerance = 0; tolerance < sizeof CLASSES / sizeof CLASSES[0]; tolerance++) {
            if (FROM_FLASH(CLASSES[tolerance][0]) == thread.family) {
                thread.position = (char)FROM_FLASH(CLASSES[tolerance][1]);
                thread.pitch_grade = (uint_least8_t)FROM_FLASH(CLASSES[tolerance][2]);
                thread.crest_grade = (uint_least8_t)FROM_FLASH(CLASSES[tolerance][3]);
                visit(&thread, state);
            }
        }
    }
}
