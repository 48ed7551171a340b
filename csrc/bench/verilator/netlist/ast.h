/* Verilator's syntax tree of an elaborated design, from its XML or its JSON. */
#ifndef BENCH_VERILATOR_NETLIST_AST_H
#define BENCH_VERILATOR_NETLIST_AST_H

#include <jansson.h>

#include "core/arena.h"
#include "core/error.h"

/* Verilator has hundreds of kinds of node. These are the classes that matter here. */
enum ast_class {
    AST_FOREIGN, /* any other: it may do anything to the variables below it */
    /* Declarations. */
    AST_MODULE,
    AST_PACKAGE,
    AST_BLOCK,
    AST_FUNCTION,
    AST_VARIABLE,
    AST_INSTANCE,
    AST_PORT,
    /* Processes and statements. */
    AST_INITIAL,
    AST_ALWAYS,
    AST_CONTINUOUS,
    AST_BLOCKING,
    AST_NONBLOCKING,
    AST_CASE,
    AST_CASE_ITEM,
    AST_WHILE,
    AST_JUMP_BLOCK,
    AST_JUMP,
    AST_SENSITIVITY,
    AST_DELAY,
    AST_WAIT,
    AST_PRESET, /* gives a variable a value that does not depend on the design */
    AST_PLAIN,  /* only holds others, which its expressions guard */
    AST_IDLE,   /* changes no variable */
    /* Expressions. */
    AST_REFERENCE,
    AST_CONSTANT,
    AST_SELECT,
    AST_ELEMENT,
    AST_CONCATENATION,
    AST_EXTENSION,
    AST_CONDITION,
    AST_BITWISE,
    AST_CARRY, /* a bit of the result depends on that bit of the operands, and those below it */
    AST_PATTERN_TEST,
    AST_TRISTATE,
    AST_OPERATOR,
    AST_CALL,
    AST_TIME,
};

enum ast_key {
    AST_NAME,
    AST_SOURCE_NAME, /* of a module, whose name has its parameters in it */
    AST_ID,
    AST_TYPE,
    AST_INNER_TYPE,
    AST_DEFINITION,
    AST_DIRECTION,
    AST_PORT_KEY,
    AST_IS_PARAMETER,
    AST_DOTTED,
    AST_LEFT,
    AST_RIGHT,
    AST_RANGE,
    AST_LOCATION,
    AST_FILE_NAME,
};

struct ast_attribute {
    enum ast_key key;
    const char *text;
    struct ast_attribute *next;
};

struct ast {
    const char *kind; /* in lower case */
    enum ast_class class;
    struct ast_attribute *attributes;
    struct ast *parent;
    struct ast *first;
    struct ast *last;
    struct ast *next;
};

#define FOR_EACH_CHILD(child, node) \
    for (const struct ast *child = (node)->first; (child); (child) = (child)->next)

/* A zeroed one is empty. Each file that is read becomes a child of the root. */
struct ast_tree {
    struct ast root;
    bool is_cut; /* it nested too deep, and what lay deepest is missing */
    /* For the readers. */
    struct ast *open;
    int64_t depth;
    json_t *classes;
    bool lacks_memory;
    struct arena arena;
};

/* From --xml-only, which the newest Verilators do not have. */
bool ast_read_xml(struct ast_tree *tree, const char *path, struct error *error);

/* From --json-only, which 5.006 does not have. Its second file, which names the sources, too. */
bool ast_read_json(struct ast_tree *tree, const char *path, struct error *error);

void ast_tree_free(struct ast_tree *tree);

/* "" if the node is NULL, or has no such attribute. */
const char *ast_text(const struct ast *node, enum ast_key key);
bool ast_is(const struct ast *node, const char *kind);

/* The first of a kind, or NULL. The second looks at all that is below `node`. */
const struct ast *ast_child(const struct ast *node, const char *kind);
const struct ast *ast_find(const struct ast *node, const char *kind);

/* The child at `index`, or NULL. */
const struct ast *ast_operand(const struct ast *node, int index);

/* Whether the node is a constant of 0s and 1s, and its value. `node` may be NULL. */
bool ast_number(const struct ast *node, int64_t *value);

/* The digits of a constant of 0s and 1s, in hexadecimal; or NULL. */
const char *ast_hexadecimal(const struct ast *node);

/* Whether the node is a constant with this digit, 'x' or 'z'. */
bool ast_has_digit(const struct ast *node, char digit);

/* The path of the file that the node is in, or "". */
const char *ast_file_of(const struct ast_tree *tree, const struct ast *node);

/* Writes where the node is in the sources, as "top.v:12". */
void ast_locate(const struct ast_tree *tree, const struct ast *node, char *text, size_t size);

/* For the readers. A table of spellings ends with one that has no name. */
struct ast_spelling {
    const char *name;
    enum ast_key key;
};

void ast_open(struct ast_tree *tree);
void ast_set_kind(struct ast_tree *tree, const char *kind);
void ast_set(struct ast_tree *tree, const struct ast_spelling *spellings, const char *name,
             const char *text);
void ast_close(struct ast_tree *tree);

#endif
