/* The variables and types of a flattened design, from either of Verilator's descriptions. */
#ifndef BENCH_VERILATOR_BUILD_NETLIST_H
#define BENCH_VERILATOR_BUILD_NETLIST_H

#include <jansson.h>

#include "core/error.h"

/*
 * Each object has the attributes of the XML, as text. A variable has "name", "dtype_id", and
 * perhaps "dir", "param" or "localparam". A type has "element", "name", "members", and perhaps
 * "sub_dtype_id", and a range from "left" to "right".
 */
struct netlist {
    json_t *files;     /* the paths that Verilator read, with a character for each byte */
    json_t *variables; /* a list */
    json_t *types;     /* by id */
};

static inline struct netlist netlist_new(void)
{
    return (struct netlist){json_array(), json_array(), json_object()};
}

static inline void netlist_free(struct netlist *netlist)
{
    json_decref(netlist->files);
    json_decref(netlist->variables);
    json_decref(netlist->types);
}

/* "" if it is not there. */
static inline const char *netlist_text(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));

    return text ? text : "";
}

/* From --xml-only, which the newest Verilators do not have. */
bool netlist_read_xml(struct netlist *netlist, const char *path, struct error *error);

/* From --json-only, which 5.006 does not have. The files are named in a second one. */
bool netlist_read_json(struct netlist *netlist, const char *tree_path, const char *meta_path,
                       struct error *error);

#endif
