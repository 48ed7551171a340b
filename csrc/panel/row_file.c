#include "panel/row_file.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "panel/choice.h"

enum {
    MAX_SYMBOLS = 16,
};

const char *const LIMIT_KEYS[LIMIT_NAMES] = {"min", "typ", "max", "warn_min", "warn_max"};
static const char *const SEVERITIES[] = {"fail", "warn", NULL};
static const struct field SEVERITY = {"severity", .choices = SEVERITIES};

struct row_reader {
    struct panel *panel;
    struct mistakes *mistakes;
    bool has_pins;
    struct symbol symbols[MAX_OWN_ROWS + MAX_SYMBOLS + 1];
    size_t symbol_count;
};

bool is_identifier_letter(char letter)
{
    return isalnum((unsigned char)letter) || strchr("._-", letter);
}

bool read_identifier(const struct node *map, const char *key, const char **name,
                     struct error *error)
{
    const struct node *node = node_require(map, key, NODE_TEXT, error);

    if (!node) {
        return false;
    }
    bool valid = strlen(node->text) < NAME_SIZE;
    for (const char *next = node->text; *next; next++) {
        valid = valid && is_identifier_letter(*next);
    }
    if (!valid) {
        return FAIL_AT(error, node->origin,
                       "%s: '%s' must be at most %d letters, digits, '.', '_' or '-'", key,
                       node->text, NAME_SIZE - 1);
    }
    *name = node->text;
    return true;
}

static bool read_quantity(const struct panel *panel, const struct node *node, int *quantity,
                          struct error *error)
{
    *quantity = protocol_find_quantity(panel->protocol, node->text, error);
    return *quantity >= 0 || FAIL_ABOUT(error, node->origin, NULL);
}

static bool read_unit(struct row *row, const struct quantity *quantity, const struct node *map,
                      struct error *error)
{
    if (quantity->dimension == DIMENSION_NONE && !node_find(map, "unit")) {
        row->unit = &UNIT_NONE;
        return true;
    }
    const struct node *node = node_require(map, "unit", NODE_TEXT, error);
    if (!node) {
        return false;
    }
    row->unit = unit_find(node->text);
    if (!row->unit) {
        return FAIL_AT(error, node->origin,
                       "unknown unit '%s'; the units are: ps, ns, us, ms, s, Hz, kHz, MHz, GHz, "
                       "clk, line, %%",
                       node->text);
    }
    row->reciprocal =
        quantity->dimension == DIMENSION_TIME && row->unit->dimension == DIMENSION_FREQUENCY;
    if (row->unit->dimension != quantity->dimension && !row->reciprocal) {
        return FAIL_AT(error, node->origin, "%s cannot be given in %s; it is %s", quantity->name,
                       row->unit->name, dimension_example(quantity->dimension));
    }
    return true;
}

static bool read_step_pin(const struct panel *panel, const struct node *map, const char *key,
                          const struct pin **pin, struct error *error)
{
    const struct node *node = node_require(map, key, NODE_TEXT, error);

    if (!node) {
        return false;
    }
    *pin = panel_find_pin(panel, node->text);
    if (!*pin && !text_same(node->text, "signals")) {
        return FAIL_AT(error, node->origin, "'%s' is not one of the pins, or 'signals'",
                       node->text);
    }
    return true;
}

static bool read_step(const struct panel *panel, const struct node *node, struct step *step,
                      struct error *error)
{
    static const char *const KEYS[] = {"first", "then", "wait", "severity", NULL};
    static const struct field WAIT = {"wait", DIMENSION_TIME, .max = 100 * PS_PER_S};
    int64_t advisory = false;

    bool ok = node_expect_keys(node, KEYS, error) &&
              read_step_pin(panel, node, "first", &step->first, error) &&
              read_step_pin(panel, node, "then", &step->then, error) &&
              field_read(&WAIT, node, &step->wait_ps, error) &&
              field_read(&SEVERITY, node, &advisory, error);
    step->advisory = advisory;
    return ok;
}

static void read_steps(const struct row_reader *reader, const struct node *map, struct row *row)
{
    const struct quantity *quantity = &reader->panel->protocol->quantities[row->quantity];
    const struct node *list = node_find(map, "steps");
    struct mistakes *mistakes = reader->mistakes;
    struct error *error = &mistakes->next;

    if (quantity->kind != QUANTITY_SEQUENCE) {
        mistakes_note(mistakes,
                      !list || FAIL_AT(error, list->origin, "%s takes no steps", quantity->name));
        return;
    }
    list = node_require(map, "steps", NODE_LIST, error);
    if (!mistakes_note(mistakes, list) || !reader->has_pins) {
        return;
    }
    for (const struct node *node = list->first; node; node = node->next) {
        if (row->step_count == MAX_STEPS) {
            mistakes_note(mistakes, FAIL_AT(error, node->origin, "more than %d steps", MAX_STEPS));
            return;
        }
        mistakes_note(mistakes,
                      read_step(reader->panel, node, &row->steps[row->step_count++], error));
    }
}

static void read_remarks(struct row *row, const struct node *node, struct mistakes *mistakes)
{
    static const struct field INFERRED = {"inferred", .choices = FLAG_CHOICES};
    struct error *error = &mistakes->next;
    int64_t advisory = false;
    int64_t inferred = false;

    mistakes_note(mistakes, node_text(node, "section", "", &row->section, error));
    mistakes_note(mistakes, node_text(node, "measured", "", &row->measured, error));
    mistakes_note(mistakes, node_text(node, "note", "", &row->note, error));
    mistakes_note(mistakes, node_text(node, "case", "", &row->case_name, error));
    mistakes_note(mistakes, field_read(&SEVERITY, node, &advisory, error));
    mistakes_note(mistakes, field_read(&INFERRED, node, &inferred, error));
    row->advisory = advisory;
    row->inferred = inferred;
}

/* An earlier row with the same id, which neither a `when` nor a `case` sets apart. */
static const struct row *find_twin(const struct panel *panel, const struct row *row)
{
    for (const struct row *other = panel->rows; other < panel->rows + panel->row_count; other++) {
        if (text_same(other->id, row->id) && text_same(other->case_name, row->case_name) &&
            !conditions_exclude(other->when, row->when)) {
            return other;
        }
    }
    return NULL;
}

static bool check_new_row(const struct panel *panel, const struct row *row, struct error *error)
{
    const struct row *earlier = find_twin(panel, row);
    const struct quantity *common = panel->protocol->quantities;

    if (earlier) {
        return FAIL_AT(error, row->origin, "row %s was already given on line %" PRId64, row->id,
                       earlier->origin.line);
    }
    for (int i = 0; i < COMMON_QUANTITIES; i++) {
        if (row->quantity == i || text_same(row->id, common[i].name)) {
            return FAIL_AT(error, row->origin, "every panel has the row '%s'; leave it out",
                           common[i].name);
        }
    }
    return true;
}

static bool read_limit(struct row *row, enum limit_name name, const struct node *node,
                       const struct symbol *symbols, struct error *error)
{
    struct limit *limit = &row->limits[name];

    if (!node_expect(node, NODE_TEXT, error)) {
        return false;
    }
    if (!limit_parse(limit, node->text, row->unit, symbols, error)) {
        return FAIL_ABOUT(error, node->origin, node->key);
    }
    if (row->reciprocal && limit->constant <= 0) {
        return FAIL_AT(error, node->origin, "%s: a frequency must be above zero", node->key);
    }
    return true;
}

static bool check_order(const struct row *row, enum limit_name low, enum limit_name high,
                        struct error *error)
{
    const struct limit *a = &row->limits[low];
    const struct limit *b = &row->limits[high];

    if (a->text && b->text && a->term_count + b->term_count == 0 && a->constant > b->constant) {
        return FAIL_AT(error, row->origin, "row %s: %s (%s) is above %s (%s)", row->id,
                       LIMIT_KEYS[low], a->text, LIMIT_KEYS[high], b->text);
    }
    return true;
}

static void read_limits(const struct row_reader *reader, const struct node *map, struct row *row)
{
    const struct quantity *quantity = &reader->panel->protocol->quantities[row->quantity];
    bool is_number = quantity->kind == QUANTITY_MEASURED || quantity->kind == QUANTITY_ANALOGUE;
    struct mistakes *mistakes = reader->mistakes;
    struct error *error = &mistakes->next;
    size_t before = mistakes->count;
    bool is_bounded = false;

    for (enum limit_name name = 0; name < LIMIT_NAMES; name++) {
        const struct node *node = node_find(map, LIMIT_KEYS[name]);

        if (node && !is_number) {
            mistakes_note(mistakes,
                          FAIL_AT(error, node->origin, "%s takes no limits", quantity->name));
        } else if (node) {
            mistakes_note(mistakes, read_limit(row, name, node, reader->symbols, error));
        }
        is_bounded = is_bounded || (node && name != LIMIT_TYP);
    }
    if (is_number && !is_bounded) {
        mistakes_note(mistakes,
                      FAIL_AT(error, row->origin,
                              "row %s has no min or max, so it could never fail", row->id));
    } else if (mistakes->count == before) {
        mistakes_note(mistakes, check_order(row, LIMIT_MIN, LIMIT_MAX, error));
        mistakes_note(mistakes, check_order(row, LIMIT_WARN_MIN, LIMIT_WARN_MAX, error));
    }
}

static void read_measurement(const struct row_reader *reader, const struct node *node,
                             struct row *row)
{
    const struct panel *panel = reader->panel;
    struct mistakes *mistakes = reader->mistakes;
    struct error *error = &mistakes->next;
    const struct node *quantity = node_require(node, "quantity", NODE_TEXT, error);

    if (!mistakes_note(mistakes,
                       quantity && read_quantity(panel, quantity, &row->quantity, error))) {
        return;
    }
    if (mistakes_note(mistakes,
                      read_unit(row, &panel->protocol->quantities[row->quantity], node, error))) {
        read_limits(reader, node, row);
    }
    read_steps(reader, node, row);
}

/* A row with a mistake is kept too, so that its twin is found. */
static void read_row(const struct row_reader *reader, const struct node *node)
{
    static const char *const KEYS[] = {
        "id",       "quantity", "unit",     "min",      "typ",     "max",
        "warn_min", "warn_max", "severity", "inferred", "section", "measured",
        "note",     "steps",    "when",     "case",     NULL,
    };
    struct panel *panel = reader->panel;
    struct mistakes *mistakes = reader->mistakes;
    struct error *error = &mistakes->next;
    struct row row = {.id = "?", .case_name = "", .quantity = -1, .origin = node->origin};

    if (!mistakes_note_keys(mistakes, node, KEYS)) {
        return;
    }
    bool has_id = mistakes_note(mistakes, read_identifier(node, "id", &row.id, error));

    read_measurement(reader, node, &row);
    read_remarks(&row, node, mistakes);
    if (mistakes_note(mistakes, condition_read(panel, node, &row.when, error)) && has_id &&
        mistakes_note(mistakes, check_new_row(panel, &row, error))) {
        row.is_ruled_out = !condition_holds(row.when, panel);
        panel->rows[panel->row_count++] = row;
    }
}

static void add_symbol(struct row_reader *reader, const char *name, int quantity)
{
    const struct quantity *quantities = reader->panel->protocol->quantities;

    reader->symbols[reader->symbol_count++] =
        (struct symbol){name, quantity, quantity >= 0 ? quantities[quantity].dimension : 0};
}

/* A limit may name a row further down. Mistakes in a row are noted when it is read. */
static bool list_row_symbols(struct row_reader *reader, const struct node *list,
                             struct error *error)
{
    size_t count = 0;

    for (const struct node *node = list->first; node; node = node->next) {
        const struct node *id = node_find(node, "id");
        const struct node *quantity = node_find(node, "quantity");

        if (count++ == MAX_OWN_ROWS) {
            return FAIL_AT(error, node->origin, "more than %d rows", MAX_OWN_ROWS);
        }
        if (id) {
            add_symbol(reader, id->text,
                       protocol_find_quantity(reader->panel->protocol,
                                              quantity ? quantity->text : "", error));
        }
    }
    return count > 0 ||
           FAIL_AT(error, list->origin, "the panel has no rows, so nothing would be checked");
}

static void read_symbols(struct row_reader *reader)
{
    const struct node *map = node_find(reader->panel->document, "symbols");
    struct mistakes *mistakes = reader->mistakes;
    struct error *error = &mistakes->next;
    size_t count = 0;
    int quantity;

    if (!map || !mistakes_note(mistakes, node_expect(map, NODE_MAP, error))) {
        return;
    }
    for (const struct node *node = map->first; node; node = node->next) {
        if (count++ == MAX_SYMBOLS) {
            mistakes_note(mistakes,
                          FAIL_AT(error, node->origin, "more than %d symbols", MAX_SYMBOLS));
            return;
        }
        mistakes_note(mistakes, read_quantity(reader->panel, node, &quantity, error));
        add_symbol(reader, node->key, quantity);
    }
}

static void add_common_row(struct panel *panel, int quantity, const char *measured)
{
    panel->rows[panel->row_count++] = (struct row){
        .id = panel->protocol->quantities[quantity].name,
        .case_name = "",
        .quantity = quantity,
        .unit = &UNIT_NONE,
        .section = "",
        .measured = measured,
        .note = "",
    };
}

void read_rows(struct panel *panel, bool has_pins, struct mistakes *mistakes)
{
    const struct node *list = node_require(panel->document, "rows", NODE_LIST, &mistakes->next);
    struct row_reader reader = {.panel = panel, .mistakes = mistakes, .has_pins = has_pins};

    if (!mistakes_note(mistakes, list && list_row_symbols(&reader, list, &mistakes->next))) {
        return;
    }
    read_symbols(&reader);
    for (const struct node *node = list->first; node; node = node->next) {
        read_row(&reader, node);
    }
    add_common_row(panel, QUANTITY_LEVELS, "no unknown level where the panel samples");
    add_common_row(panel, QUANTITY_PICTURE, "the picture shown, against the one expected");
}
