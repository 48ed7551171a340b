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

bool read_identifier(const struct node *map, const char *key, const char **name,
                     struct error *error)
{
    const struct node *node = node_require(map, key, NODE_TEXT, error);

    if (!node) {
        return false;
    }
    bool valid = strlen(node->text) < NAME_SIZE;
    for (const char *next = node->text; *next; next++) {
        valid = valid && (isalnum((unsigned char)*next) || strchr("._-", *next));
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

static bool read_steps(const struct panel *panel, const struct node *map, struct row *row,
                       struct error *error)
{
    const struct quantity *quantity = &panel->protocol->quantities[row->quantity];
    const struct node *list = node_find(map, "steps");

    if (quantity->kind != QUANTITY_SEQUENCE) {
        return !list || FAIL_AT(error, list->origin, "%s takes no steps", quantity->name);
    }
    list = node_require(map, "steps", NODE_LIST, error);
    if (!list) {
        return false;
    }
    for (const struct node *node = list->first; node; node = node->next) {
        if (row->step_count == MAX_STEPS) {
            return FAIL_AT(error, node->origin, "more than %d steps", MAX_STEPS);
        }
        if (!read_step(panel, node, &row->steps[row->step_count++], error)) {
            return false;
        }
    }
    return true;
}

static bool read_remarks(struct row *row, const struct node *node, struct error *error)
{
    static const struct field INFERRED = {"inferred", .choices = FLAG_CHOICES};
    int64_t advisory = false;
    int64_t inferred = false;

    bool ok = node_text(node, "section", "", &row->section, error) &&
              node_text(node, "measured", "", &row->measured, error) &&
              node_text(node, "note", "", &row->note, error) &&
              node_text(node, "case", "", &row->case_name, error) &&
              field_read(&SEVERITY, node, &advisory, error) &&
              field_read(&INFERRED, node, &inferred, error);
    row->advisory = advisory;
    row->inferred = inferred;
    return ok;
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
    if (panel->row_count == MAX_OWN_ROWS) {
        return FAIL_AT(error, row->origin, "more than %zu rows", panel->row_count);
    }
    return true;
}

/* Everything but the limits, which may name rows further down. */
static bool read_row(struct panel *panel, const struct node *node, struct error *error)
{
    static const char *const KEYS[] = {
        "id",       "quantity", "unit",     "min",      "typ",     "max",
        "warn_min", "warn_max", "severity", "inferred", "section", "measured",
        "note",     "steps",    "when",     "case",     NULL,
    };
    struct row row = {.origin = node->origin};

    if (!node_expect_keys(node, KEYS, error) || !read_identifier(node, "id", &row.id, error)) {
        return false;
    }
    const struct node *quantity = node_require(node, "quantity", NODE_TEXT, error);
    bool ok = quantity && read_quantity(panel, quantity, &row.quantity, error) &&
              read_unit(&row, &panel->protocol->quantities[row.quantity], node, error) &&
              read_remarks(&row, node, error) && read_steps(panel, node, &row, error) &&
              condition_read(panel, node, &row.when, error) && check_new_row(panel, &row, error);
    if (ok) {
        row.is_ruled_out = !condition_holds(row.when, panel);
        panel->rows[panel->row_count++] = row;
    }
    return ok;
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

static bool read_limits(struct row *row, const struct quantity *quantity, const struct node *map,
                        const struct symbol *symbols, struct error *error)
{
    bool is_number = quantity->kind == QUANTITY_MEASURED || quantity->kind == QUANTITY_ANALOGUE;
    bool is_bounded = false;

    for (enum limit_name name = 0; name < LIMIT_NAMES; name++) {
        const struct node *node = node_find(map, LIMIT_KEYS[name]);

        if (node && !is_number) {
            return FAIL_AT(error, node->origin, "%s takes no limits", quantity->name);
        }
        if (node && !read_limit(row, name, node, symbols, error)) {
            return false;
        }
        is_bounded = is_bounded || (node && name != LIMIT_TYP);
    }
    if (is_number && !is_bounded) {
        return FAIL_AT(error, row->origin, "row %s has no min or max, so it could never fail",
                       row->id);
    }
    return check_order(row, LIMIT_MIN, LIMIT_MAX, error) &&
           check_order(row, LIMIT_WARN_MIN, LIMIT_WARN_MAX, error);
}

static struct symbol symbol_for(const struct panel *panel, const char *name, int quantity)
{
    return (struct symbol){name, quantity, panel->protocol->quantities[quantity].dimension};
}

/* The names that a limit may use: the rows' ids, then the `symbols` map. */
static bool read_symbols(const struct panel *panel, struct symbol *symbols, struct error *error)
{
    const struct node *map = node_find(panel->document, "symbols");
    size_t count = 0;
    int quantity;

    for (; count < panel->row_count; count++) {
        symbols[count] = symbol_for(panel, panel->rows[count].id, panel->rows[count].quantity);
    }
    if (map && !node_expect(map, NODE_MAP, error)) {
        return false;
    }
    for (const struct node *node = map ? map->first : NULL; node; node = node->next) {
        if (count == panel->row_count + MAX_SYMBOLS) {
            return FAIL_AT(error, node->origin, "more than %d symbols", MAX_SYMBOLS);
        }
        if (!read_quantity(panel, node, &quantity, error)) {
            return false;
        }
        symbols[count++] = symbol_for(panel, node->key, quantity);
    }
    return true;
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

bool read_rows(struct panel *panel, struct error *error)
{
    const struct node *list = node_require(panel->document, "rows", NODE_LIST, error);
    struct symbol symbols[MAX_ROWS + MAX_SYMBOLS + 1] = {0};

    if (!list) {
        return false;
    }
    if (!list->first) {
        return FAIL_AT(error, list->origin, "the panel has no rows, so nothing would be checked");
    }
    for (const struct node *node = list->first; node; node = node->next) {
        if (!read_row(panel, node, error)) {
            return false;
        }
    }
    if (!read_symbols(panel, symbols, error)) {
        return false;
    }
    struct row *row = panel->rows;
    for (const struct node *node = list->first; node; node = node->next, row++) {
        if (!read_limits(row, &panel->protocol->quantities[row->quantity], node, symbols, error)) {
            return false;
        }
    }
    add_common_row(panel, QUANTITY_LEVELS, "no unknown level where the panel samples");
    add_common_row(panel, QUANTITY_PICTURE, "the picture shown, against the one expected");
    return true;
}
