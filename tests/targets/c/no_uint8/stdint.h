/* Stands in for the stdint.h of TI's C2000: it has no type of eight bits, and the least ones have sixteen. */
#ifndef STDINT_H
#define STDINT_H

typedef short int_least8_t, int16_t;
typedef unsigned short uint_least8_t, uint16_t;
typedef int int32_t;
typedef unsigned uint32_t;

#define INT16_MIN (-32767 - 1)
#define INT32_MAX 2147483647
#define INT32_MIN (-INT32_MAX - 1)
#define UINT32_MAX 4294967295u
#define SIZE_MAX __SIZE_MAX__

#endif
