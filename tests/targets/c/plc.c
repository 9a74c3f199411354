/* Makes a library of the functions that matiec made from the Structured Text. */
#include "POUS.h"
#include "POUS.c"

TIME __CURRENT_TIME;
