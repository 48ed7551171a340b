/* A panel: its pins, geometry and datasheet rows, as its YAML file gives them. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include "panel/limit.h"
#include "panel/protocol.h"

enum {
    MAX_PINS = 32,
    MAX_OWN_ROWS = 96, /* in a panel file */
    MAX_IMPLIED_ROWS = 3,
    MAX_ROWS = MAX_OWN_ROWS + MAX_IMPLIED_ROWS + COMMON_QUANTITIES,
    MAX_STEPS = 16,
    MAX_PANEL_SIDE = 4096,
    NAME_SIZE = 48,
};

/* The value of a choice that the user did not make. */
#define NOT_CHOSEN INT64_C(-1)

/* Holds if one of panel->choices has one of some values. With no values it always holds. */
struct condition {
    int choice;
    uint64_t values; /* a bit for each */
};

/* Where the panel holds a pin that is left open. */
enum pull {
    PULL_NONE, /* or not known */
    PULL_UP,
    PULL_DOWN,
};

struct pin {
    const char *name;
    const struct role *role;
    unsigned bits;
    uint64_t mask; /* its bits in a sample */
    bool active_low;
    enum pull pull;
};

/* In a power sequence: `then` comes on at least `wait_ps` after `first`, and goes off before it. */
struct step {
    const struct pin *first; /* NULL stands for the panel's signals */
    const struct pin *then;
    int64_t wait_ps;
    bool advisory;
};

enum limit_name {
    LIMIT_MIN,
    LIMIT_TYP,
    LIMIT_MAX,
    LIMIT_WARN_MIN,
    LIMIT_WARN_MAX,
    LIMIT_NAMES,
};

/* As panel files and reports spell them. */
extern const char *const LIMIT_KEYS[LIMIT_NAMES];

/* Rows with one id are reported as one. Each has its own `when` or its own `case_name`. */
struct row {
    const char *id;
    const char *case_name; /* such as "a read"; "" if the id has only one set of limits */
    struct condition when;
    bool is_ruled_out; /* by `when`, under the panel's choices */
    int quantity;
    const struct unit *unit;
    bool reciprocal; /* a period is measured, and the limits are frequencies */
    struct limit limits[LIMIT_NAMES];
    bool advisory; /* breaking it only warns */
    bool inferred; /* rests on a related part's datasheet, or on inference */
    const char *section;
    const char *measured;
    const char *note;
    struct step steps[MAX_STEPS];
    size_t step_count;
    struct origin origin;
};

struct panel {
    const char *id;
    const char *part;
    const char *maker;
    const char *datasheet;
    const char *note;
    const struct protocol *protocol;
    int64_t width;
    int64_t height;
    bool is_monochrome; /* with greys, so that a picture in colour is shown by its brightness */
    struct pin pins[MAX_PINS];
    size_t pin_count;
    uint64_t all_pins;
    uint64_t active_low_pins;
    int64_t interface[MAX_FIELDS]; /* indexed like protocol->interface */
    int64_t typical[MAX_FIELDS];   /* indexed like protocol->timing */
    int64_t choices[MAX_FIELDS];   /* indexed like protocol->choices; may be NOT_CHOSEN */
    struct row rows[MAX_ROWS];
    size_t row_count;
    const struct node *document;
    struct arena arena;
};

/* `name` is a built-in panel's id or part number, or the path of a panel file. */
struct panel *panel_open(const char *name, struct error *error);
/* What to give panel_open, in PATH_SIZE bytes. A file lies beside the one that names it. */
bool panel_name_beside(char *name, const struct setting *given, struct error *error);
struct panel *panel_parse(const char *file, const char *bytes, size_t size, struct error *error);
void panel_free(struct panel *panel);

/*
 * The panel with the pins, rows and choices that it has under --set `settings`, which may be NULL;
 * keys that are no choice of its protocol are passed over. `panel` must outlive what is returned,
 * which panel_free frees.
 */
struct panel *panel_variant(const struct panel *panel, const struct settings *settings,
                            struct error *error);

size_t panel_builtin_count(void);
struct panel *panel_open_builtin(size_t index, struct error *error);

/* Each returns NULL if there is none. panel_row_for passes over rows that are ruled out. */
const struct pin *panel_find_pin(const struct panel *panel, const char *name);
const struct pin *panel_pin_at(const struct panel *panel, uint64_t bits);
const struct row *panel_find_row(const struct panel *panel, const char *id);
const struct row *panel_row_for(const struct panel *panel, int quantity);

/* A minimum that no panel of a protocol can do without. `least` is in the quantity's base unit. */
struct implied_row {
    const char *id;
    int quantity;
    const char *unit;
    int64_t least;
    const char *measured;
};

/* Adds it, unless the file has a row for the quantity or with the id. */
void panel_imply_row(struct panel *panel, struct implied_row implied);

/* The bits of the colours, or of the data bus. */
uint64_t panel_data_pins(const struct panel *panel);

/* The fixed part of the `min` of a quantity's row, or 0. */
int64_t panel_minimum(const struct panel *panel, int quantity);

/* In the base unit of a quantity: 0 and INT64_MAX where there is no bound. */
struct legal_range {
    int64_t least;
    int64_t most;
};

/* What the fixed limits of a time's or a count's rows allow, rounded outwards. */
struct legal_range panel_legal_range(const struct panel *panel, int quantity);

/* The name of the pin that has one of `bits`, or "?". */
const char *panel_pin_name(const struct panel *panel, uint64_t bits);

/* Names the lowest of `bits`: "DE", or "R[3]" for one bit of a bus. */
void panel_describe_bit(const struct panel *panel, uint64_t bits, char *text, size_t size);

/* Lists all of `bits`, as whole pins where it can. */
void panel_list_bits(const struct panel *panel, uint64_t bits, char *list, size_t size);

/* The line of a top-level key, for errors about it. */
struct origin panel_origin(const struct panel *panel, const char *key);

#endif
