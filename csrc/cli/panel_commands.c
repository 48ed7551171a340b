/* `list` and `show`. */
#include <inttypes.h>

#include "cli/command.h"
#include "core/text.h"
#include "report/json_report.h"
#include "report/terminal/panel_listing.h"

#define LIST_FORMAT "%-13s%-10s%-10s%-6s%s\n"

static const struct option OPTIONS[] = {
    {"json", 0, NULL, "print JSON"},
    {0},
};

static void print_entry(const struct panel *panel)
{
    char size[NAME_SIZE];
    char rows[NAME_SIZE];
    char part[CAUSE_SIZE];

    text_format(size, sizeof size, "%" PRId64 "x%" PRId64, panel->width, panel->height);
    text_format(rows, sizeof rows, "%zu", panel->row_count);
    text_format(part, sizeof part, "%s %s", panel->maker, panel->part);
    printf(LIST_FORMAT, panel->id, size, panel->protocol->name, rows, part);
}

static bool list(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    json_t *panels = arguments_value(arguments, "json") ? json_array() : NULL;

    if (!panels) {
        printf(LIST_FORMAT, "panel", "size", "protocol", "rows", "part");
    }
    for (size_t i = 0; i < panel_builtin_count(); i++) {
        struct panel *panel = panel_open_builtin(i, error);

        if (!panel) {
            json_decref(panels);
            return false;
        }
        if (panels) {
            json_array_append_new(panels, json_of_panel(panel));
        } else {
            print_entry(panel);
        }
        panel_free(panel);
    }
    *code = EXIT_PASS;
    return !panels || json_print(json_pack("{s:i, s:o}", "schema", REPORT_SCHEMA, "panels", panels),
                                 stdout, error);
}

static bool show(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    struct panel *panel = panel_open(arguments->operands[0], error);
    bool ok = panel != NULL;

    if (ok && arguments_value(arguments, "json")) {
        ok = json_print(json_of_panel(panel), stdout, error);
    } else if (ok) {
        panel_listing_print(terminal_on(stdout), panel);
    }
    panel_free(panel);
    *code = EXIT_PASS;
    return ok;
}

const struct command LIST_COMMAND = {
    .name = "list",
    .operands = "",
    .summary = "Lists the built-in panels.",
    .example = "panelsim list",
    .options = OPTIONS,
    .run = list,
};

const struct command SHOW_COMMAND = {
    .name = "show",
    .operands = "PANEL",
    .summary = "Prints a panel's pins and datasheet rows, and how each is read. PANEL is an id, a "
               "part number or the path of a panel file.",
    .example = "panelsim show my_panel.yaml",
    .options = OPTIONS,
    .min_operands = 1,
    .max_operands = 1,
    .run = show,
};
