/*
 * What the panels of one interface have in common: the roles of their pins, the quantities that
 * can be measured on them, and the settings that a panel file or a user may give.
 */
#ifndef PANEL_PROTOCOL_H
#define PANEL_PROTOCOL_H

#include "core/settings.h"

enum {
    MAX_QUANTITIES = 64,
    MAX_FIELDS = 32,
};

/* Every protocol's quantities start with these, and every panel has a row for each. */
enum common_quantity {
    QUANTITY_LEVELS,
    QUANTITY_PICTURE,
    COMMON_QUANTITIES,
};

#define COMMON_QUANTITY_TABLE                                                                \
    [QUANTITY_LEVELS] = {"levels", DIMENSION_NONE, 0, QUANTITY_RULE}, [QUANTITY_PICTURE] = { \
                                                                          "picture",         \
                                                                          DIMENSION_NONE, 0, \
                                                                          QUANTITY_RULE}

/* How a signal is wired to a pin. */
enum slot_kind {
    SLOT_PLAIN,
    SLOT_CLOCK,
    SLOT_COLOUR, /* a signal of another width lines up with its top bit */
    SLOT_PIXEL,  /* all three colours in one port; tried only if they have none of their own */
};

/* What a pin does, by which a signal with an unusual name can be known for it. */
enum behaviour {
    BEHAVES_ANYHOW,
    BEHAVES_AS_CLOCK,
    BEHAVES_AS_BURST_CLOCK, /* it may pause between lines */
    BEHAVES_AS_LINE_PULSE,
    BEHAVES_AS_FRAME_PULSE,
    BEHAVES_AS_ENABLE,
    BEHAVIOURS,
};

enum presence {
    PIN_OPTIONAL,
    PIN_NEEDED, /* a check means little unless a signal is wired to it */
};

/* Lists of names are in lower case, with no separator inside a name and a space between two. */
#define RED_NAMES "r red rdata datar pixelr pixr"
#define GREEN_NAMES "g green grn gdata datag pixelg pixg"
#define BLUE_NAMES "b blue blu bdata datab pixelb pixb"
#define RESET_NAMES "rst reset res"
#define BACKLIGHT_NAMES "bl blen ble backlight backlighten"

/* A job that a pin can have, where its bits are in a sample, and what designers call it. */
struct role {
    const char *name;
    unsigned first_bit;
    unsigned bits; /* a narrower pin takes the top ones */
    bool required; /* a panel of this protocol must have the pin */
    enum presence presence;
    enum slot_kind kind;
    const char *usual; /* a pin also answers to its name in the datasheet */
    const char *vague; /* names that mean this pin only with a prefix such as lcd_, or on a port */
    enum behaviour behaviour;
};

enum quantity_kind {
    QUANTITY_MEASURED, /* a number, held against a row's limits */
    QUANTITY_ANALOGUE, /* the same, but logic levels cannot show it */
    QUANTITY_RULE,     /* kept or broken, with no number */
    QUANTITY_SEQUENCE, /* a rule that a row spells out as steps */
};

struct quantity {
    const char *name;
    enum dimension dimension;
    uint64_t needs; /* a row is skipped without these pins */
    enum quantity_kind kind;
};

struct beat_rules;
struct links;
struct model_class;
struct monitor_class;
struct panel;
struct timing_solver;
struct vector_source;
struct word_port;

/*
 * All that the rest of the program knows of a protocol. `quantities` has MAX_QUANTITIES entries,
 * some with no name, and each other table ends with one that has none.
 */
struct protocol {
    const char *name;
    const struct role *roles;
    const struct quantity *quantities;
    const struct field *interface; /* a panel file's `interface` map */
    const struct field *timing;    /* its `typical` map, and a scenario's `timing` */
    const struct field *choices;   /* what --set takes */
    const char *defaults;          /* YAML, for the keys that a panel file may leave out; or NULL */
    uint64_t signal_pins;          /* what "signals" means in a power sequence */
    uint64_t fast_pins;            /* those that change with every pixel */
    uint64_t line_pins;            /* those that change with every line, or command */
    uint64_t low_aligned_pins;     /* the roles in which a narrower pin takes the low bits */
    uint64_t two_way_pins;         /* those that the panel drives to answer a read */
    uint64_t supply_pin;           /* whose voltage a dump may hold as a real number; may be 0 */
    int supply_rise;               /* the quantity that such a voltage gives */
    bool has_memory; /* the panel keeps its picture, so a host sends it once and may go quiet */
    bool panels_offer_choices; /* --set takes only those in a panel file's `settings` */
    /* Works out what a file need not say from what it does. May be NULL. */
    void (*complete)(struct panel *panel);
    /* Checks what no single field can. */
    bool (*validate)(const struct panel *panel, struct error *error);
    /* Adds to the pins that a check needs, as in struct pin_slots. May be NULL. */
    void (*add_needs)(const struct panel *panel, const struct settings *set, uint64_t *needs);

    /* Any of these may be NULL, and what needs it is then refused. */
    const struct monitor_class *monitor;                          /* check/monitor.h */
    void (*link)(struct links *links, const struct panel *panel); /* check/board/links.h */
    const struct word_port *words;                                /* chips/word_port.h */
    const struct model_class *model;                              /* run/model.h */
    const struct timing_solver *solver;                           /* run/timing/timing_table.h */
    const struct vector_source *vectors;                          /* run/export/vectors.h */
    const struct beat_rules *beats;                               /* run/golden/beats.h */
};

/* Ends with NULL. It is defined in protocols/registry.c. */
extern const struct protocol *const PROTOCOLS[];

const struct protocol *protocol_find(const char *name, struct error *error);

/* Fails unless `has_hook`. `what` ends the sentence "... has no". */
bool protocol_offers(const struct panel *panel, bool has_hook, const char *what,
                     struct error *error);

/* The index of a quantity, or -1 with an error that lists them. */
int protocol_find_quantity(const struct protocol *protocol, const char *name, struct error *error);

#endif
