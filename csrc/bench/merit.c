#include "bench/merit.h"

#include <string.h>
#include <strings.h>

#include "core/text.h"

unsigned merit_of_output(const char *name)
{
    static const char *const PARTS[] = {"sync", "lcd", "tft", "vga", "oled", "_hs", "hs_"};
    bool is_display_pin = strcasecmp(name, "hs") == 0;

    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        is_display_pin |= strcasestr(name, PARTS[i]) != NULL;
    }
    return MERIT_HAS_OUTPUTS | (is_display_pin ? MERIT_HAS_DISPLAY_PINS : 0);
}
