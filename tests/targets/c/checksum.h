/* Sums up what a program finds, so that two platforms can be compared by one line. */
#include "board.h"
#include "threadspec.h"

typedef struct {
    uint32_t count;
    uint32_t sum;
} checksum;

static void add(checksum *total, int32_t number)
{
    total->sum = total->sum * 31 + (uint32_t)number;
}

/* The first members of a struct, which are all int32_t. */
static void add_members(checksum *total, const void *members, int count)
{
    const int32_t *number = (const int32_t *)members;

    while (count--) {
        add(total, *number++);
    }
}

static void add_text(checksum *total, const char *text)
{
    while (*text) {
        add(total, *text++);
    }
}

/* Adds the status, and says whether there is a result to add. */
static int succeeds(checksum *total, threadspec_status status)
{
    add(total, (int32_t)status);
    return status == THREADSPEC_OK;
}

static void sweep(checksum *total);

static void test_main(void)
{
    checksum total;

    total.count = total.sum = 0;
    sweep(&total);
    put_number(total.count, ' ');
    put_number(total.sum, '\n');
}
