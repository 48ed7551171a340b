/*
 * What Verilog sources define and instantiate, found without elaborating them. It passes over what
 * it does not understand, and leaves every complaint to the simulator.
 */
#ifndef BENCH_VERILOG_SCAN_H
#define BENCH_VERILOG_SCAN_H

#include "bench/sources.h"
#include "bench/verilog/tokens.h"
#include "core/table.h"

/* A change that is made in a copy of a file. */
struct edit {
    const char *start;
    const char *end;
    const char *text;
    struct verilog_file *included; /* if not NULL, the text is that file's copy, if it has one */
    struct edit *next;
};

struct verilog_file {
    const char *path;
    char *text;
    size_t size;
    struct bytes tokens; /* with those of the files that it includes; empty if it was not listed */
    struct edit *edits;  /* in order */
    bool is_included;
    bool defines_macros;
    bool defines_modules;
    bool has_conditions;
    bool is_redundant; /* it is listed, and an earlier file has included it */
    bool is_supplied;  /* a model of ours, or a stand-in */
    bool replaces;     /* a module of the sources */
    struct verilog_file *next;
};

struct port {
    const struct token *name;
    const struct token *type; /* its direction, if the header has that; or NULL */
    const struct token *type_end;
    const char *open_value; /* what an input is if nothing is connected, if that is known */
    bool is_input;
    bool is_retyped;
    struct port *next;
};

/* A port's connection or a parameter's value. */
struct association {
    const struct token *name; /* NULL if it goes by its position */
    const struct token *gap;  /* the token before which a missing value would go; or NULL */
    struct association *next;
};

struct instance {
    const char *module;
    const struct token *name;
    const struct token *end; /* the bracket after its connections */
    struct association *parameters;
    struct association *connections;
    bool connects_all; /* with .* */
    struct instance *next;
};

/* A module, an interface, a package or a primitive. */
struct definition {
    const char *name;
    struct verilog_file *file; /* the listed one */
    const struct token *first; /* its keyword */
    const struct token *last;
    const struct token *after_name;
    struct association *parameters; /* those of its header */
    struct port *ports;
    struct instance *instances;
    bool is_module;
    bool is_empty; /* it only declares */
    struct definition *next;
};

/* A zeroed one has no files. */
struct scan {
    const struct sources *sources; /* for its include folders and defines */
    json_t *macros;
    json_t *by_name; /* the first definition of each name that is not empty, or else the first */
    struct verilog_file *files;
    struct definition *definitions;
    struct definition *last_definition;
    struct arena arena;
    bool reads_once; /* a file of modules that is both listed and included, as vendors' tools allow
                      */
    bool lacks_memory;
};

/* `macros` are those that the simulator defines, with spaces between. */
void scan_open(struct scan *scan, const struct sources *sources, const char *macros);
void scan_close(struct scan *scan);

/* Each is NULL if the file cannot be read. The second takes over `text`, which is from malloc. */
struct verilog_file *scan_file(struct scan *scan, const char *path);
struct verilog_file *scan_text(struct scan *scan, const char *path, char *text);

/* Visits every instance in every definition, also in those that are added meanwhile. */
#define FOR_EACH_INSTANCE(instance, scan)                                                  \
    for (const struct definition *owner = (scan)->definitions; owner; owner = owner->next) \
        for (const struct instance *instance = owner->instances; (instance);               \
             (instance) = (instance)->next)

struct port *definition_port(const struct definition *definition, const struct token *name);

/* edits.c: replaces the text from `start` up to `end`, in the file of `token`. */
struct edit *scan_edit(struct scan *scan, const struct token *token, const char *start,
                       const char *end, const char *text);
void scan_insert(struct scan *scan, const struct token *before, const char *format, ...)
    PRINTF_LIKE(3, 4);
void scan_remove(struct scan *scan, const struct token *first, const struct token *last);

/* Gives the path to compile: the file's own, or that of a copy in the cache with its edits. */
bool verilog_file_save(const struct verilog_file *file, char *path, struct error *error);

/* Gives its text with the edits made, for the caller to free. */
char *verilog_file_edited(const struct verilog_file *file, struct error *error);

/* For the parts of the scan. What they allocate is zeroed; without memory it is NULL, or "". */
void *scan_alloc(struct scan *scan, size_t size);
const char *scan_keep(struct scan *scan, const char *text, size_t length);
struct verilog_file *scan_load(struct scan *scan, const char *path);
/* Whether it has been read, and a second reading would define the same modules again. */
bool scan_would_repeat(const struct scan *scan, const struct verilog_file *file);
void scan_tokens(struct scan *scan, struct verilog_file *file);
void scan_definitions(struct scan *scan, struct verilog_file *file);

/* lenience.c: takes a module's declaration of a port that its header has declared already. */
void mend_second_declaration(struct scan *scan, struct port *port, const struct token *type,
                             const struct token *type_end, const struct token *name);
/* Drops a comma before the bracket that ends a list. */
void mend_last_comma(struct scan *scan, const struct token *bracket);

#endif
