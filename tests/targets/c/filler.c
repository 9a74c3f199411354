/* Other people's data, which fills the first 64 KB of an ATmega2560. */
#include <avr/pgmspace.h>

const char filler_1[30000] PROGMEM = {1};
const char filler_2[30000] PROGMEM = {2};
const char filler_3[30000] PROGMEM = {3};
