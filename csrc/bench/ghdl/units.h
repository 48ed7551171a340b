/* The design units in some VHDL files, and as much of their insides as the bench must know. */
#ifndef BENCH_GHDL_UNITS_H
#define BENCH_GHDL_UNITS_H

#include "bench/ghdl/tokens.h"
#include "core/text.h"

/* Where several files define one name, the later of these counts. */
enum file_rank {
    RANK_SHIPPED,
    RANK_IN_FOLDER,
    RANK_NAMED,
};

struct vhdl_file {
    const char *path;
    enum file_rank rank;
    struct phrase tokens;
    struct vhdl_file *next;
};

enum unit_kind {
    UNIT_ENTITY,
    UNIT_PACKAGE,
    UNIT_CONFIGURATION,
    UNIT_CONTEXT,
    UNIT_ARCHITECTURE,
    UNIT_BODY, /* of a package */
};

struct instance {
    struct vhdl_unit *parent;
    struct token *label;
    struct token *name;
    struct token *port_map;   /* its bracket, or NULL */
    struct token *end;        /* the semicolon */
    struct vhdl_unit *entity; /* once it is bound */
    int stand_in;             /* its number, from 1, if something stands in for it */
    bool is_core;             /* --clock names it */
    bool is_elaborated;       /* known only of one with a stand-in */
    struct instance *next;
};

struct vhdl_unit {
    enum unit_kind kind;
    const struct vhdl_file *file;
    struct token *name;        /* for an architecture, its entity's */
    struct phrase whole;       /* with its library and use clauses */
    struct phrase body;        /* after "is", and before the last "end" */
    struct vhdl_unit *primary; /* the entity of an architecture, the package of a body, or itself */
    struct instance *instances; /* of an architecture */
    bool is_needed;
    struct vhdl_unit *next;
};

/* A zeroed one is empty. */
struct vhdl {
    struct pool pool;
    struct vhdl_file *files;
    struct vhdl_unit *units;
};

#define FOR_EACH_UNIT(unit, vhdl) \
    for (struct vhdl_unit *unit = (vhdl)->units; unit; (unit) = (unit)->next)

#define FOR_EACH_INSTANCE(instance, unit) \
    for (struct instance *instance = (unit)->instances; instance; (instance) = (instance)->next)

/* Text that is not VHDL is no error here; GHDL finds it, if the design needs that unit. */
bool vhdl_add_file(struct vhdl *vhdl, const char *path, enum file_rank rank, struct error *error);

/* Finds each unit's primary, once all the files are there. It is NULL if there is none. */
void vhdl_link(struct vhdl *vhdl);

/* The entity, package, configuration or context that counts under a name, or NULL. */
struct vhdl_unit *vhdl_find(const struct vhdl *vhdl, const char *name);

/* An entity with no statements in any architecture, as vendors' tools write for a core. */
bool unit_is_stub(const struct vhdl *vhdl, const struct vhdl_unit *unit);

static inline struct origin unit_origin(const struct vhdl_unit *unit, const struct token *token)
{
    return (struct origin){unit->file->path, token->line};
}

/* From its first word to its last, given the first. */
struct phrase process_at(struct token *start);

/* One name of a port, a generic, a signal, a variable or a record's field. */
struct item {
    struct token *name; /* NULL after the last of a list */
    struct token *colon;
    const char *mode;   /* "in" if none is written */
    struct phrase type; /* the value, if there is one, follows it */
    struct token *end;
};

struct item item_at(struct token *name);

/* The first of the "port" or "generic" list that starts an entity's or a component's body. */
struct item item_first(struct token *body, const char *list);
struct item item_next(struct item item);
struct item item_find(struct token *body, const char *list, const char *name);

#define FOR_EACH_PORT(port, body) \
    for (struct item port = item_first(body, "port"); (port).name; (port) = item_next(port))

static inline bool item_has_value(struct item item)
{
    return item.type.end < item.end;
}

static inline bool item_is_input(struct item item)
{
    return strcmp(item.mode, "in") == 0;
}

/* Gives it this initial value, and leaves the other names of its declaration as they are. */
void item_set_value(struct pool *pool, struct item item, const char *value);

/* The body of the component that is declared under its name, or NULL. */
struct token *instance_component(const struct vhdl *vhdl, const struct instance *instance);

/* One connection of a port map. */
struct association {
    struct phrase formal; /* empty if it is by position */
    struct phrase actual; /* `first` is NULL after the last */
    struct item port;     /* its name is NULL if nothing declares it */
    struct token *ports;  /* the body of what does, or NULL */
};

struct association association_first(const struct vhdl *vhdl, const struct instance *instance);
struct association association_next(struct association association);

/* The port's name as --clock spells it, in which clk(0) is clk0. */
struct shown association_show(struct association link);

#define FOR_EACH_ASSOCIATION(link, vhdl, instance)                                         \
    for (struct association link = association_first(vhdl, instance); (link).actual.first; \
         (link) = association_next(link))

#endif
