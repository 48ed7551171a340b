#include "bench/verilator/netlist/ast.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

enum {
    /* What walks the tree recurses. */
    MAX_DEPTH = 4000,
    KIND_SIZE = 48,
    DECIMAL = 10,
    HEXADECIMAL = 16,
};

/* Both formats' names. */
static const struct {
    enum ast_class class;
    const char *names;
} KINDS[] = {
    {AST_MODULE, "module iface"},
    {AST_PACKAGE, "package"},
    {AST_BLOCK, "begin genblock"},
    {AST_FUNCTION, "func task"},
    {AST_VARIABLE, "var"},
    {AST_INSTANCE, "instance cell"},
    {AST_PORT, "port pin"},
    {AST_INITIAL, "initial initialstatic initialautomatic"},
    {AST_ALWAYS, "always"},
    {AST_CONTINUOUS, "contassign assignw"},
    {AST_BLOCKING, "assign"},
    {AST_NONBLOCKING, "assigndly"},
    {AST_CASE, "case"},
    {AST_CASE_ITEM, "caseitem"},
    {AST_WHILE, "while"},
    {AST_JUMP_BLOCK, "jumpblock loop"},
    {AST_JUMP, "jumpgo looptest"},
    {AST_SENSITIVITY, "sentree"},
    {AST_DELAY, "delay"},
    {AST_WAIT, "eventcontrol wait"},
    {AST_PRESET, "readmem pull"},
    {AST_PLAIN, "if stmtexpr senitem arg inititem initialautomaticstmt initialstaticstmt"},
    {AST_IDLE, "display finish stop final assert assertintrinsic cover restrict typedef "
               "paramtypedtype modport comment pragma jumplabel range scopename attrof "
               "strengthspec packageimport dpiexport dumpctl elabdisplay timeformat "
               "printtimescale fflush"},
    {AST_REFERENCE, "varref varxref"},
    {AST_CONSTANT, "const"},
    {AST_SELECT, "sel"},
    {AST_ELEMENT, "arraysel slicesel"},
    {AST_CONCATENATION, "concat"},
    {AST_EXTENSION, "extend"},
    {AST_CONDITION, "cond condbound"},
    {AST_BITWISE, "and or xor not"},
    {AST_CARRY, "add sub mul muls negate"},
    {AST_PATTERN_TEST, "eqcase neqcase eqwild neqwild"},
    {AST_TRISTATE, "bufif1"},
    {AST_OPERATOR, "eq neq lt lte gt gte lts ltes gts gtes logand logor lognot logeq logif "
                   "redand redor redxor shiftl shiftr shiftrs shiftlovr shiftrovr shiftrsovr "
                   "div divs moddiv moddivs pow powss powsu powus extends replicate signed "
                   "unsigned clog2 countones countbits onehot onehot0 isunknown streaml streamr "
                   "insiderange initarray enumitemref structsel creset cvtpackedtoarray "
                   "cvtarraytopacked conspackuorstruct conspackmember addd subd muld divd "
                   "negated powd eqd neqd ltd lted gtd gted itord isitord istord rtois rtoiround "
                   "rtoirounds sind cosd sqrtd floord ceild logd log10d expd sformatf "
                   "cvtpackstring eqn neqn concatn"},
    {AST_CALL, "funcref taskref"},
    {AST_TIME, "time timed"},
};

static json_t *list_classes(void)
{
    json_t *classes = json_object();
    char kind[KIND_SIZE];

    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        for (const char *names = KINDS[i].names; *names;) {
            size_t length = strcspn(names, " ");

            text_format(kind, sizeof kind, "%.*s", (int)length, names);
            json_object_set_new(classes, kind, json_integer(KINDS[i].class));
            names += length + strspn(names + length, " ");
        }
    }
    return classes;
}

static bool is_listening(const struct ast_tree *tree)
{
    return tree->open && tree->depth <= MAX_DEPTH && !tree->lacks_memory;
}

void ast_open(struct ast_tree *tree)
{
    tree->open = tree->open ? tree->open : &tree->root;
    tree->depth++;
    tree->is_cut |= tree->depth > MAX_DEPTH;
    if (!is_listening(tree)) {
        return;
    }
    struct ast *parent = tree->open;
    struct ast *node = arena_alloc(&tree->arena, sizeof *node);

    if (!node) {
        tree->lacks_memory = true;
        return;
    }
    *node = (struct ast){.kind = "", .parent = parent};
    *(parent->last ? &parent->last->next : &parent->first) = node;
    parent->last = node;
    tree->open = node;
}

void ast_set_kind(struct ast_tree *tree, const char *kind)
{
    if (!is_listening(tree)) {
        return;
    }
    char *copy = arena_text(&tree->arena, kind, strlen(kind));

    tree->classes = tree->classes ? tree->classes : list_classes();
    if (!copy || !tree->classes) {
        tree->lacks_memory = true;
        return;
    }
    for (char *letter = copy; *letter; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    tree->open->kind = copy;
    tree->open->class = (enum ast_class)json_integer_value(json_object_get(tree->classes, copy));
}

void ast_set(struct ast_tree *tree, const struct ast_spelling *spellings, const char *name,
             const char *text)
{
    while (spellings->name && strcmp(spellings->name, name) != 0) {
        spellings++;
    }
    if (!spellings->name || !is_listening(tree)) {
        return;
    }
    struct ast_attribute *attribute = arena_alloc(&tree->arena, sizeof *attribute);
    const char *copy = arena_text(&tree->arena, text, strlen(text));

    if (!attribute || !copy) {
        tree->lacks_memory = true;
        return;
    }
    *attribute = (struct ast_attribute){spellings->key, copy, tree->open->attributes};
    tree->open->attributes = attribute;
}

void ast_close(struct ast_tree *tree)
{
    if (is_listening(tree) && tree->open->parent) {
        tree->open = tree->open->parent;
    }
    tree->depth -= tree->depth > 0;
}

void ast_tree_free(struct ast_tree *tree)
{
    json_decref(tree->classes);
    arena_free(&tree->arena);
    *tree = (struct ast_tree){0};
}

const char *ast_text(const struct ast *node, enum ast_key key)
{
    const struct ast_attribute *attribute = node ? node->attributes : NULL;

    while (attribute && attribute->key != key) {
        attribute = attribute->next;
    }
    return attribute ? attribute->text : "";
}

bool ast_is(const struct ast *node, const char *kind)
{
    return node && node->kind && strcmp(node->kind, kind) == 0;
}

const struct ast *ast_child(const struct ast *node, const char *kind)
{
    const struct ast *child = node ? node->first : NULL;

    while (child && !ast_is(child, kind)) {
        child = child->next;
    }
    return child;
}

const struct ast *ast_find(const struct ast *node, const char *kind)
{
    const struct ast *found = ast_child(node, kind);

    for (const struct ast *child = node->first; child && !found; child = child->next) {
        found = ast_find(child, kind);
    }
    return found;
}

const struct ast *ast_operand(const struct ast *node, int index)
{
    const struct ast *child = node->first;

    for (; child && index > 0; index--) {
        child = child->next;
    }
    return child;
}

/* From the letter of the base on, in a constant such as 32'sh1f; or NULL. */
static const char *based_digits(const struct ast *node)
{
    const char *text = node && node->class == AST_CONSTANT ? ast_text(node, AST_NAME) : "";
    const char *tick = text + strspn(text, "0123456789");

    if (tick == text || *tick != '\'') {
        return NULL;
    }
    return tick[1] == 's' ? tick + 2 : tick + 1;
}

bool ast_number(const struct ast *node, int64_t *value)
{
    const char *digits = based_digits(node);
    char *end = NULL;

    if (!digits || digits[0] != 'h') {
        return false;
    }
    uint64_t number = strtoull(digits + 1, &end, HEXADECIMAL);

    *value = number > UINT32_MAX ? INT32_MAX : (int32_t)number;
    return *end == '\0';
}

const char *ast_hexadecimal(const struct ast *node)
{
    const char *digits = based_digits(node);

    return digits && digits[0] == 'h' && digits[1 + strspn(digits + 1, "0123456789abcdef")] == '\0'
               ? digits + 1
               : NULL;
}

bool ast_has_digit(const struct ast *node, char digit)
{
    const char *digits = based_digits(node);

    return digits && strchr(digits, digit);
}

/* A location starts with the file's id and the line, as in "c,12,3,12,9". */
const char *ast_file_of(const struct ast_tree *tree, const struct ast *node)
{
    const char *location = ast_text(node, AST_LOCATION);
    const struct ast *files = ast_find(&tree->root, "files");
    size_t length = strcspn(location, ",");

    for (const struct ast *file = files ? files->first : NULL; file; file = file->next) {
        const char *id = ast_text(file, AST_ID);

        if (strlen(id) == length && strncmp(id, location, length) == 0) {
            return ast_text(file, AST_FILE_NAME);
        }
    }
    return "";
}

void ast_locate(const struct ast_tree *tree, const struct ast *node, char *text, size_t size)
{
    const char *comma = strchr(ast_text(node, AST_LOCATION), ',');

    text_format(text, size, "%s:%ld", path_base_name(ast_file_of(tree, node)),
                comma ? strtol(comma + 1, NULL, DECIMAL) : 0);
}
