/* Looks things up in a panel. */
#include "panel/panel.h"

#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

void panel_free(struct panel *panel)
{
    if (panel) {
        arena_free(&panel->arena);
        free(panel);
    }
}

const struct pin *panel_find_pin(const struct panel *panel, const char *name)
{
    for (size_t i = 0; i < panel->pin_count; i++) {
        if (text_same(panel->pins[i].name, name)) {
            return &panel->pins[i];
        }
    }
    return NULL;
}

const struct pin *panel_pin_at(const struct panel *panel, uint64_t bits)
{
    for (size_t i = 0; i < panel->pin_count; i++) {
        if (panel->pins[i].mask & bits) {
            return &panel->pins[i];
        }
    }
    return NULL;
}

const struct row *panel_find_row(const struct panel *panel, const char *id)
{
    for (size_t i = 0; i < panel->row_count; i++) {
        if (text_same(panel->rows[i].id, id)) {
            return &panel->rows[i];
        }
    }
    return NULL;
}

const struct row *panel_row_for(const struct panel *panel, int quantity)
{
    for (size_t i = 0; i < panel->row_count; i++) {
        if (panel->rows[i].quantity == quantity && !panel->rows[i].is_ruled_out) {
            return &panel->rows[i];
        }
    }
    return NULL;
}

int64_t panel_minimum(const struct panel *panel, int quantity)
{
    const struct row *row = panel_row_for(panel, quantity);

    return row ? row->limits[LIMIT_MIN].constant : 0;
}

void panel_imply_row(struct panel *panel, struct implied_row implied)
{
    struct row *place = &panel->rows[panel->row_count - COMMON_QUANTITIES];
    const struct unit *unit = unit_find(implied.unit);
    char least[NAME_SIZE];

    if (panel_row_for(panel, implied.quantity) || panel_find_row(panel, implied.id)) {
        return;
    }
    text_format(least, sizeof least, "%g", (double)implied.least / (double)unit->scale);
    memmove(place + 1, place, COMMON_QUANTITIES * sizeof *place);
    panel->row_count++;
    *place = (struct row){
        .id = implied.id,
        .case_name = "",
        .quantity = implied.quantity,
        .unit = unit,
        .limits[LIMIT_MIN] = {.text = arena_text(&panel->arena, least, strlen(least)),
                              .constant = implied.least},
        .inferred = true,
        .section = "",
        .measured = implied.measured,
        .note = "The file has no such row, and no panel works with less.",
    };
}

static bool is_fixed(const struct limit *limit)
{
    return limit->text && limit->term_count == 0;
}

static void narrow(struct legal_range *range, const struct row *row)
{
    const struct limit *low = &row->limits[row->reciprocal ? LIMIT_MAX : LIMIT_MIN];
    const struct limit *high = &row->limits[row->reciprocal ? LIMIT_MIN : LIMIT_MAX];

    if (is_fixed(low)) {
        range->least =
            larger(range->least, row->reciprocal ? PS_MILLIHERTZ / low->constant : low->constant);
    }
    if (is_fixed(high)) {
        range->most = smaller(range->most, row->reciprocal ? PS_MILLIHERTZ / high->constant + 1
                                                           : high->constant);
    }
}

struct legal_range panel_legal_range(const struct panel *panel, int quantity)
{
    struct legal_range range = {0, INT64_MAX};

    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == quantity && !row->is_ruled_out && !row->advisory) {
            narrow(&range, row);
        }
    }
    return range;
}

uint64_t panel_data_pins(const struct panel *panel)
{
    uint64_t data = 0;

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        data |= pin->role->bits > 1 ? pin->mask : 0;
    }
    return data;
}

const char *panel_pin_name(const struct panel *panel, uint64_t bits)
{
    const struct pin *pin = panel_pin_at(panel, bits);

    return pin ? pin->name : "?";
}

void panel_describe_bit(const struct panel *panel, uint64_t bits, char *text, size_t size)
{
    const struct pin *pin = panel_pin_at(panel, bits);

    text_copy(text, size, pin ? pin->name : "");
    if (pin && pin->bits > 1) {
        text_append(text, size, "[%u]", lowest_bit(bits & pin->mask) - lowest_bit(pin->mask));
    }
}

struct origin panel_origin(const struct panel *panel, const char *key)
{
    const struct node *node = node_find(panel->document, key);

    return node ? node->origin : panel->document->origin;
}

void panel_list_bits(const struct panel *panel, uint64_t bits, char *list, size_t size)
{
    char name[NAME_SIZE];

    list[0] = '\0';
    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        if ((bits & pin->mask) == pin->mask) {
            text_list_add(list, size, pin->name);
            continue;
        }
        for (uint64_t left = bits & pin->mask; left; left &= left - 1) {
            panel_describe_bit(panel, left, name, sizeof name);
            text_list_add(list, size, name);
        }
    }
}

bool panel_name_beside(char *name, const struct setting *given, struct error *error)
{
    if (!path_beside(name, given->origin.file, given->value, error)) {
        return false;
    }
    if (!strchr(given->value, '/') && !(strchr(given->value, '.') && path_exists(name))) {
        text_copy(name, PATH_SIZE, given->value);
    }
    return true;
}
