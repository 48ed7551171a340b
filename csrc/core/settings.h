/* KEY=VALUE settings, from flags or from files, and their reading into numbers. */
#ifndef CORE_SETTINGS_H
#define CORE_SETTINGS_H

#include "core/document.h"
#include "core/units.h"

enum {
    MAX_SETTINGS = 96,
};

struct setting {
    const char *key;
    const char *value;
    struct origin origin;
};

/* Holds pointers only: the texts must outlive it. A zeroed one is empty. */
struct settings {
    struct setting items[MAX_SETTINGS];
    size_t count;
};

/* Adds a setting, or replaces the one with the same key. */
bool settings_put(struct settings *settings, struct setting setting, struct error *error);

/* Adds "KEY=VALUE". */
bool settings_put_pair(struct settings *settings, struct arena *arena, const char *pair,
                       struct origin origin, struct error *error);

/* Adds a map, one "KEY=VALUE", or a list of either. */
bool settings_put_node(struct settings *settings, struct arena *arena, const struct node *node,
                       struct error *error);

const struct setting *settings_find(const struct settings *settings, const char *key);
void settings_remove(struct settings *settings, const char *key);

/* Values in order, with repeats. A copy may be added to without changing the original. */
struct value_list {
    const struct setting *items;
    size_t count;
};

bool value_list_add(struct value_list *list, struct arena *arena, struct setting setting,
                    struct error *error);

/* How one setting becomes a number. A table of fields ends with one that has no name. */
struct field {
    const char *name;
    enum dimension dimension;
    int64_t min;
    int64_t max;
    const char *const *choices; /* if set, the value is an index into this NULL-terminated list */
    bool required;
};

/* Choices that read as 0 and 1; yes, no, on and off are taken too. */
extern const char *const FLAG_CHOICES[];

bool field_parse(const struct field *field, const char *text, struct origin origin, int64_t *value,
                 struct error *error);

/* Reads the member of `map` that the field names; if it is absent, `value` is left alone. */
bool field_read(const struct field *field, const struct node *map, int64_t *value,
                struct error *error);

/* Sets values[i] for each fields[i] that is given. A key that no field names is an error. */
bool setting_read(const struct setting *setting, const struct field *fields, int64_t *values,
                  struct error *error);
bool settings_read(const struct settings *settings, const struct field *fields, int64_t *values,
                   struct error *error);

#endif
