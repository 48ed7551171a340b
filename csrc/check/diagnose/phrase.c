#include "check/diagnose/phrase.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"

struct phrase phrase_amount(const struct check *check, double value)
{
    struct phrase phrase;

    /* Adding zero turns -0 into 0. */
    text_format(phrase.text, sizeof phrase.text, "%.7g%s%s", value + 0.0, check->unit[0] ? " " : "",
                check->unit);
    return phrase;
}

struct phrase phrase_place(struct place place)
{
    struct phrase phrase = {""};

    if (place.frame >= 0) {
        text_format(phrase.text, sizeof phrase.text, " in frame %" PRId64, place.frame);
    }
    if (place.frame >= 0 && place.line >= 0) {
        text_append(phrase.text, sizeof phrase.text, ", line %" PRId64, place.line);
    }
    return phrase;
}

struct phrase phrase_pins(const struct panel *panel, uint64_t pins)
{
    struct phrase phrase = {""};
    uint64_t left = pins & panel->all_pins;

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        if (left & pin->mask) {
            left &= ~pin->mask;

            const char *joint = left ? ", " : " and ";
            text_append(phrase.text, sizeof phrase.text, "%s%s", phrase.text[0] ? joint : "",
                        pin->name);
        }
    }
    return phrase;
}

struct phrase phrase_offset(int64_t right, int64_t down)
{
    struct phrase phrase = {""};

    if (right != 0) {
        text_format(phrase.text, sizeof phrase.text, "%s to the %s",
                    count_show(llabs(right), "pixel").text, right > 0 ? "right" : "left");
    }
    if (down != 0) {
        text_append(phrase.text, sizeof phrase.text, "%s%s %s", right != 0 ? " and " : "",
                    count_show(llabs(down), "line").text, down > 0 ? "low" : "high");
    }
    return phrase;
}
