/* Calls the functions that matiec made from the Structured Text, once for each line of input. */
#include <stdio.h>

#include "POUS.h"
#include "POUS.c"

TIME __CURRENT_TIME;

int main(void)
{
    int family, diameter, pitch, starts, grade, crest, length;
    STRING position = {1, " "};

    while (scanf("%d %d %d %d %c %d %d %d", &family, &diameter, &pitch, &starts, position.body, &grade, &crest, &length) == 8) {
        THREADSPEC_LIMITS l = THREADSPEC_GET_LIMITS(1, NULL, family, diameter, pitch, starts, position, grade, crest);
        THREADSPEC_LENGTH_GROUP g = THREADSPEC_GET_LENGTH_GROUP(1, NULL, family, diameter, pitch, length);

        printf("%d %d %d %d %d %d %d %d %d %.*s\n", l.STATUS, l.MAJOR_MIN_UM, l.MAJOR_MAX_UM, l.PITCH_MIN_UM,
            l.PITCH_MAX_UM, l.MINOR_MIN_UM, l.MINOR_MAX_UM, l.NON_STANDARD, g.STATUS, g.LENGTH_GROUP.len, g.LENGTH_GROUP.body);
    }
    return 0;
}
