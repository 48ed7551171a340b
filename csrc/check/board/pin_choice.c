#include "check/board/pin_choice.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"

#define ALL_PINS "all"

static bool scan_index(const char **cursor, unsigned long *index)
{
    char *end;

    *cursor += strspn(*cursor, " ");
    if (!isdigit((unsigned char)**cursor)) {
        return false;
    }
    *index = strtoul(*cursor, &end, 10);
    *cursor = end + strspn(end, " ");
    return true;
}

/* "[3]" or "[7:2]". */
static bool scan_slice(const char *cursor, unsigned long *first, unsigned long *last)
{
    if (*cursor++ != '[' || !scan_index(&cursor, first)) {
        return false;
    }
    *last = *first;
    if (*cursor == ':') {
        cursor++;
        if (!scan_index(&cursor, last)) {
            return false;
        }
    }
    return strcmp(cursor, "]") == 0;
}

static bool refuse_name(const struct panel *panel, const char *name, struct origin origin,
                        struct error *error)
{
    char names[CAUSE_SIZE] = "";

    panel_list_bits(panel, panel->all_pins, names, sizeof names);
    return FAIL_AT(error, origin, "%s has no pin '%s'; use %s, or " ALL_PINS, panel->id, name,
                   names);
}

bool pin_choice_parse(const struct panel *panel, const char *text, struct origin origin,
                      uint64_t *bits, struct error *error)
{
    int length = (int)strcspn(text, "[");
    char name[NAME_SIZE];
    unsigned long first;
    unsigned long last;

    text_format(name, sizeof name, "%.*s", length, text);
    const struct pin *pin = panel_find_pin(panel, name);
    if (!pin) {
        *bits = panel->all_pins;
        return text_same(text, ALL_PINS) || refuse_name(panel, name, origin, error);
    }
    *bits = pin->mask;
    if (text[length] == '\0') {
        return true;
    }
    if (!scan_slice(text + length, &first, &last)) {
        return FAIL_AT(error, origin, "'%s' must be written like %s[0] or %s[3:0]", text, pin->name,
                       pin->name);
    }
    if (first >= pin->bits || last >= pin->bits) {
        return FAIL_AT(error, origin, "%s: the last bit of %s is %u", text, pin->name,
                       pin->bits - 1);
    }
    unsigned low = (unsigned)(first < last ? first : last);
    unsigned high = (unsigned)(first < last ? last : first);
    *bits = bit_range(lowest_bit(pin->mask) + low, high - low + 1);
    return true;
}
