#include "report/terminal/panel_listing.h"

#include <inttypes.h>

#include "core/text.h"
#include "panel/choice.h"
#include "report/json_report.h"

enum {
    LABEL_WIDTH = 11,
    ID_WIDTH = 16,
    LIMIT_WIDTH = 12,
    UNIT_WIDTH = 6,
    TEXT_SIZE = 4096,
};

static void print_fact(struct terminal terminal, const char *label, const char *text)
{
    if (text[0] != '\0') {
        terminal_cell(terminal, TONE_FAINT, 0, LABEL_WIDTH, label);
        terminal_wrap(terminal, LABEL_WIDTH, text);
    }
}

static void print_pins(struct terminal terminal, const struct panel *panel)
{
    char text[TEXT_SIZE] = "";

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        text_list_add(text, sizeof text, pin->name);
        if (pin->bits > 1) {
            text_append(text, sizeof text, "[%u:0]", pin->bits - 1);
        }
        text_append(text, sizeof text, " (%s%s)", pin->role->name, pin->active_low ? ", low" : "");
    }
    print_fact(terminal, "Pins", text);
}

static void print_map(struct terminal terminal, const struct panel *panel, const char *label)
{
    const struct node *map = node_find(panel->document, label);
    char text[TEXT_SIZE] = "";

    for (const struct node *node = map ? map->first : NULL; node; node = node->next) {
        text_append(text, sizeof text, "%s%s%s ", node->key ? node->key : "", node->key ? "=" : "",
                    node->text);
    }
    print_fact(terminal, label, text);
}

static void describe_step(const struct step *step, char *text, size_t size)
{
    text_format(text, size, "%s, then", step->first ? step->first->name : "the signals");
    if (step->wait_ps > 0) {
        text_append(text, size, " after %s", time_show(step->wait_ps).text);
    }
    text_append(text, size, " %s%s", step->then ? step->then->name : "the signals",
                step->advisory ? " (warns)" : "");
}

static void print_remarks(struct terminal terminal, const struct row *row)
{
    char text[TEXT_SIZE];

    text_format(text, sizeof text, "%s%s", row->measured, row->advisory ? " (only warns)" : "");
    if (row->limits[LIMIT_WARN_MIN].text) {
        text_append(text, sizeof text, "; warns below %s", row->limits[LIMIT_WARN_MIN].text);
    }
    if (row->limits[LIMIT_WARN_MAX].text) {
        text_append(text, sizeof text, "; warns above %s", row->limits[LIMIT_WARN_MAX].text);
    }
    if (text[0] != '\0') {
        terminal_paragraph(terminal, ID_WIDTH, text);
    }
    for (size_t i = 0; i < row->step_count; i++) {
        describe_step(&row->steps[i], text, sizeof text);
        terminal_paragraph(terminal, ID_WIDTH + 2, text);
    }
    if (row->note[0] != '\0') {
        text_format(text, sizeof text, "Reading: %s", row->note);
        terminal_paragraph(terminal, ID_WIDTH, text);
    }
}

static void print_cell(struct terminal terminal, int column, int width, const char *text)
{
    terminal_cell(terminal, TONE_PLAIN, column, width, text && text[0] ? text : "-");
}

static void print_scope(struct terminal terminal, const struct panel *panel, const struct row *row)
{
    char when[NAME_SIZE * 4];
    char text[TEXT_SIZE] = "";

    condition_describe(row->when, panel, when, sizeof when);
    if (row->case_name[0] != '\0') {
        text_format(text, sizeof text, "For %s%s%s", row->case_name, when[0] ? ", with " : "",
                    when);
    } else if (when[0] != '\0') {
        text_format(text, sizeof text, "With %s", when);
    }
    if (text[0] != '\0') {
        terminal_paragraph(terminal, ID_WIDTH, text);
    }
}

static void print_row(struct terminal terminal, const struct panel *panel, const struct row *row)
{
    char id[2 * NAME_SIZE];

    text_format(id, sizeof id, "%s%s", row->id, row->inferred ? "†" : "");
    print_cell(terminal, 0, ID_WIDTH, id);
    for (enum limit_name name = LIMIT_MIN; name <= LIMIT_MAX; name++) {
        print_cell(terminal, ID_WIDTH + (int)name * LIMIT_WIDTH, LIMIT_WIDTH,
                   row->limits[name].text);
    }
    print_cell(terminal, ID_WIDTH + 3 * LIMIT_WIDTH, UNIT_WIDTH, row->unit->name);
    terminal_wrap(terminal, ID_WIDTH + 3 * LIMIT_WIDTH + UNIT_WIDTH,
                  row->section[0] ? row->section : "-");
    print_scope(terminal, panel, row);
    print_remarks(terminal, row);
}

void panel_listing_print(struct terminal terminal, const struct panel *panel)
{
    bool has_inferred = false;
    char text[TEXT_SIZE];

    text_format(text, sizeof text, "%s %s, %" PRId64 "x%" PRId64 ", %s", panel->maker, panel->part,
                panel->width, panel->height, panel->protocol->name);
    print_fact(terminal, panel->id, text);
    print_fact(terminal, "Datasheet", panel->datasheet);
    print_pins(terminal, panel);
    print_map(terminal, panel, "Settings");
    print_map(terminal, panel, "Interface");
    print_map(terminal, panel, "Typical");
    print_map(terminal, panel, "Symbols");
    print_fact(terminal, "Reading", panel->note);
    fprintf(terminal.stream, "\n%-*s%-*s%-*s%-*s%-*s%s\n", ID_WIDTH, "row", LIMIT_WIDTH, "min",
            LIMIT_WIDTH, "typ", LIMIT_WIDTH, "max", UNIT_WIDTH, "unit", "datasheet section");
    for (size_t i = 0; i < panel->row_count; i++) {
        print_row(terminal, panel, &panel->rows[i]);
        has_inferred |= panel->rows[i].inferred;
    }
    if (has_inferred) {
        fputs("\n† rests on a related part's datasheet or on inference\n", terminal.stream);
    }
}

/* A number in the row's unit, or the text of a limit that depends on a measurement. */
static json_t *json_of_limit(const struct row *row, enum limit_name name)
{
    const struct limit *limit = &row->limits[name];

    if (!limit->text || limit->term_count > 0) {
        return json_of_text(limit->text);
    }
    return json_of_number((double)limit->constant / (double)row->unit->scale);
}

static json_t *json_of_row(const struct panel *panel, const struct row *row)
{
    json_t *object = json_object();
    json_t *steps = json_array();
    char text[TEXT_SIZE];

    json_object_set_new(object, "id", json_of_text(row->id));
    json_object_set_new(object, "quantity",
                        json_string(panel->protocol->quantities[row->quantity].name));
    json_object_set_new(object, "unit", json_of_text(row->unit->name));
    for (enum limit_name name = 0; name < LIMIT_NAMES; name++) {
        json_object_set_new(object, LIMIT_KEYS[name], json_of_limit(row, name));
    }
    for (size_t i = 0; i < row->step_count; i++) {
        describe_step(&row->steps[i], text, sizeof text);
        json_array_append_new(steps, json_of_text(text));
    }
    json_object_set_new(object, "steps", steps);
    condition_describe(row->when, panel, text, sizeof text);
    json_object_set_new(object, "when", json_of_text(text));
    json_object_set_new(object, "case", json_of_text(row->case_name));
    json_object_set_new(object, "severity", json_string(row->advisory ? "warn" : "fail"));
    json_object_set_new(object, "inferred", json_boolean(row->inferred));
    json_object_set_new(object, "section", json_of_text(row->section));
    json_object_set_new(object, "measured", json_of_text(row->measured));
    json_object_set_new(object, "note", json_of_text(row->note));
    return object;
}

json_t *json_of_panel(const struct panel *panel)
{
    json_t *object = json_object();
    json_t *pins = json_array();
    json_t *rows = json_array();

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        json_array_append_new(pins, json_pack("{s:s, s:s, s:i, s:s}", "name", pin->name, "role",
                                              pin->role->name, "bits", (int)pin->bits, "active",
                                              pin->active_low ? "low" : "high"));
    }
    for (size_t i = 0; i < panel->row_count; i++) {
        json_array_append_new(rows, json_of_row(panel, &panel->rows[i]));
    }
    json_object_set_new(object, "schema", json_integer(REPORT_SCHEMA));
    json_object_set_new(object, "id", json_of_text(panel->id));
    json_object_set_new(object, "part", json_of_text(panel->part));
    json_object_set_new(object, "maker", json_of_text(panel->maker));
    json_object_set_new(object, "datasheet", json_of_text(panel->datasheet));
    json_object_set_new(object, "protocol", json_string(panel->protocol->name));
    json_object_set_new(object, "width", json_integer(panel->width));
    json_object_set_new(object, "height", json_integer(panel->height));
    json_object_set_new(object, "note", json_of_text(panel->note));
    json_object_set_new(object, "pins", pins);
    json_object_set_new(object, "rows", rows);
    return object;
}
