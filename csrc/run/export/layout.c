#include "run/export/layout.h"

#include <ctype.h>

#include "core/text.h"

static void add_move(struct layout *layout, uint64_t mask, unsigned shift)
{
    if (layout->move_count == 0 || layout->moves[layout->move_count - 1].shift != shift) {
        layout->moves[layout->move_count++].shift = shift;
    }
    layout->moves[layout->move_count - 1].mask |= mask;
}

struct layout layout_of(const struct panel *panel, uint64_t pins)
{
    struct layout layout = {.bits = (unsigned)__builtin_popcountll(pins)};

    for (unsigned low_bit = layout.bits; pins;) {
        const struct pin *pin = panel_pin_at(panel, BIT(63 - __builtin_clzll(pins)));

        low_bit -= pin->bits;
        layout.fields[layout.count++] = (struct layout_field){pin, low_bit};
        add_move(&layout, pin->mask, lowest_bit(pin->mask) - low_bit);
        pins &= ~pin->mask;
    }
    return layout;
}

uint64_t layout_unpack(const struct layout *layout, uint64_t word)
{
    uint64_t level = 0;

    for (size_t i = 0; i < layout->move_count; i++) {
        level |= word << layout->moves[i].shift & layout->moves[i].mask;
    }
    return level;
}

void layout_describe(const struct layout *layout, char *text, size_t size)
{
    text[0] = '\0';
    for (size_t i = 0; i < layout->count; i++) {
        const struct layout_field *field = &layout->fields[i];

        text_append(text, size, "%s%s=", i ? " " : "", field->pin->name);
        if (field->pin->bits > 1) {
            text_append(text, size, "%u:", field->low_bit + field->pin->bits - 1);
        }
        text_append(text, size, "%u", field->low_bit);
    }
}

void layout_name_bit(const struct layout *layout, const struct panel *panel, unsigned bit,
                     char *text, size_t size)
{
    panel_describe_bit(panel, layout_unpack(layout, BIT(bit)), text, size);
}

void layout_identifier(char *text, size_t size, const char *prefix, const char *name)
{
    text_format(text, size, "%s%s", prefix, name);
    for (char *letter = text; *letter; letter++) {
        *letter = (char)(isalnum((unsigned char)*letter) ? tolower((unsigned char)*letter) : '_');
    }
}
