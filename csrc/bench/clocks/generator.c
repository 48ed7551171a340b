#include "bench/clocks/generator.h"

#include <ctype.h>
#include <string.h>

bool port_is_lock(const char *name)
{
    for (const char *lock = name; (lock = strcasestr(lock, "lock")); lock++) {
        int before = lock > name ? tolower((unsigned char)lock[-1]) : '_';

        if (before != 'c' && before != 'b') {
            return true;
        }
    }
    return false;
}
