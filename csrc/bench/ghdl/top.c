/* Reads the VHDL among the sources, and finds the entity at the top. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "bench/folders.h"
#include "bench/ghdl/design.h"
#include "bench/merit.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_VERILOG_SIZE = 256 << 20,
};

#define SPACES " \t\r\n"

static enum file_rank rank_of(const struct recipe *recipe, const char *path)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        const struct setting *file = &recipe->files.items[i];

        if (strcmp(file->value, path) == 0 && is_from_folder(file)) {
            return RANK_IN_FOLDER;
        }
    }
    return RANK_NAMED;
}

bool vhdl_read(struct vhdl_design *design, const struct recipe *recipe, struct error *error)
{
    design->recipe = recipe;
    if (!sources_read(&design->sources, recipe, error)) {
        return false;
    }
    FOR_EACH_WORD(word, &design->sources)
    {
        enum file_rank rank = rank_of(recipe, word->text);

        if (word->kind == WORD_VHDL && !vhdl_add_file(&design->vhdl, word->text, rank, error) &&
            rank == RANK_NAMED) {
            return false;
        }
    }
    vhdl_link(&design->vhdl);
    return true;
}

void vhdl_free(struct vhdl_design *design)
{
    sources_free(&design->sources);
    arena_free(&design->vhdl.pool.arena);
}

static bool has_ports(const struct vhdl_unit *entity)
{
    return entity && item_first(entity->body.first, "port").name;
}

/* A test bench has no ports, so what it uses may still be the top. */
static bool is_used(const struct vhdl *vhdl, const struct vhdl_unit *entity)
{
    FOR_EACH_UNIT(unit, vhdl)
    {
        bool counts = has_ports(unit->primary) && unit->primary != entity &&
                      unit->file->rank >= entity->file->rank;

        for (struct instance *instance = counts ? unit->instances : NULL; instance;
             instance = instance->next) {
            if (token_is(instance->name, entity->name->word)) {
                return true;
            }
        }
    }
    return false;
}

static bool takes_the_clocks(const struct recipe *recipe, const struct vhdl_unit *entity)
{
    char name[PATH_SIZE];

    for (size_t i = 0; i < recipe->clocks.count; i++) {
        const char *given = recipe->clocks.items[i].value;

        text_format(name, sizeof name, "%.*s", (int)strcspn(given, "[="), given);
        if (!strchr(name, '.') && !item_find(entity->body.first, "port", name).name) {
            return false;
        }
    }
    return true;
}

/* 0 if it cannot be the top. */
static unsigned merit_of(const struct vhdl_design *design, const struct vhdl_unit *entity)
{
    const struct vhdl *vhdl = &design->vhdl;
    unsigned merit = MERIT_IS_UNUSED | (entity->file->rank == RANK_NAMED ? MERIT_IS_NAMED : 0);

    if (entity->kind != UNIT_ENTITY || entity->file->rank == RANK_SHIPPED ||
        vhdl_find(vhdl, entity->name->word) != entity || unit_is_stub(vhdl, entity) ||
        is_used(vhdl, entity)) {
        return 0;
    }
    merit |= takes_the_clocks(design->recipe, entity) ? MERIT_TAKES_THE_CLOCKS : 0;
    FOR_EACH_PORT(port, entity->body.first)
    {
        merit |= item_is_input(port) ? 0 : merit_of_output(port.name->word);
    }
    FOR_EACH_UNIT(unit, vhdl)
    {
        merit |= unit->primary == entity && unit->instances ? MERIT_HAS_INSTANCES : 0;
    }
    return merit;
}

/* Returns how many share the highest merit, and lists them. */
static int find_best(struct vhdl_design *design, char *names, size_t size)
{
    unsigned best = 1;
    int count = 0;

    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        unsigned merit = merit_of(design, unit);

        if (merit > best) {
            best = merit;
            design->top = unit;
            names[0] = '\0';
            count = 0;
        }
        if (merit == best) {
            text_list_add(names, size, unit->name->text);
            count++;
        }
    }
    return count;
}

static bool find_given_top(struct vhdl_design *design, struct error *error)
{
    const struct setting *given = &design->recipe->top;
    char names[CAUSE_SIZE / 2] = "";

    design->top = vhdl_find(&design->vhdl, given->value);
    if (design->top && design->top->kind == UNIT_ENTITY) {
        return true;
    }
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        if (unit->kind == UNIT_ENTITY && unit->file->rank != RANK_SHIPPED) {
            text_list_add(names, sizeof names, unit->name->text);
        }
    }
    return FAIL_AT(error, given->origin, "there is no entity %s. The entities are: %s",
                   given->value, names[0] ? names : "none");
}

bool vhdl_choose_top(struct vhdl_design *design, struct error *error)
{
    char names[CAUSE_SIZE / 2] = "";

    if (design->recipe->top.value) {
        return find_given_top(design, error);
    }
    int count = find_best(design, names, sizeof names);

    if (count == 0) {
        return FAIL(error, "GHDL runs VHDL, and the sources have no entity with an architecture");
    }
    return count == 1 ||
           FAIL(error, "any of %s could be the top entity; choose it with --top", names);
}

static bool is_name_letter(char letter)
{
    return isalnum((unsigned char)letter) || letter == '_';
}

/* `at` is a name in Verilog, and `end` is what follows it. */
typedef bool (*verilog_test)(const char *text, const char *at, const char *end);

static bool is_definition(const char *text, const char *at, const char *end)
{
    size_t length = strlen("module");

    (void)end;
    while (at > text && isspace((unsigned char)at[-1])) {
        at--;
    }
    return (size_t)(at - text) >= length && strncmp(at - length, "module", length) == 0;
}

static bool is_instance(const char *text, const char *at, const char *end)
{
    const char *label = end + strspn(end, SPACES);
    const char *after = label;

    while (is_name_letter(*after)) {
        after++;
    }
    return !is_definition(text, at, end) &&
           (*label == '#' || (after > label && after[strspn(after, SPACES)] == '('));
}

static const char *search_verilog(const struct vhdl_design *design, const char *name,
                                  verilog_test test)
{
    struct error ignored;
    bool is_found = false;

    FOR_EACH_WORD(word, &design->sources)
    {
        bool is_verilog = word->kind == WORD_VERILOG || word->kind == WORD_LIBRARY;
        char *text = is_verilog ? file_read(word->text, MAX_VERILOG_SIZE, NULL, &ignored) : NULL;

        for (const char *at = text; at && !is_found && (at = strcasestr(at, name)); at++) {
            const char *end = at + strlen(name);

            is_found = (at == text || !is_name_letter(at[-1])) && !is_name_letter(*end) &&
                       test(text, at, end);
        }
        free(text);
        if (is_found) {
            return word->text;
        }
    }
    return NULL;
}

const char *vhdl_find_verilog(const struct vhdl_design *design, const char *name)
{
    return search_verilog(design, name, is_definition);
}

static bool has_file(const struct vhdl_design *design, enum word_kind kind, enum file_rank rank)
{
    FOR_EACH_WORD(word, &design->sources)
    {
        if (word->kind == kind && rank_of(design->recipe, word->text) >= rank) {
            return true;
        }
    }
    return false;
}

/* A project in one language holds cores and netlists in the other. */
static bool has_top_over_verilog(struct vhdl_design *design)
{
    const char *given = design->recipe->top.value;
    char names[CAUSE_SIZE / 2] = "";

    if (given) {
        design->top = vhdl_find(&design->vhdl, given);
        return design->top && !unit_is_stub(&design->vhdl, design->top);
    }
    if (find_best(design, names, sizeof names) == 0) {
        return false;
    }
    unsigned merit = merit_of(design, design->top);
    bool is_likely = merit & MERIT_IS_NAMED ? merit & MERIT_HAS_OUTPUTS
                                            : merit & MERIT_HAS_DISPLAY_PINS &&
                                                  !has_file(design, WORD_VERILOG, RANK_NAMED);

    return is_likely && !search_verilog(design, design->top->name->word, is_instance);
}

bool vhdl_has_top(const struct recipe *recipe)
{
    struct vhdl_design design = {0};
    struct error ignored;

    (void)vhdl_read(&design, recipe, &ignored);

    bool is_vhdl =
        has_file(&design, WORD_VHDL, RANK_IN_FOLDER) &&
        (!has_file(&design, WORD_VERILOG, RANK_IN_FOLDER) || has_top_over_verilog(&design));

    vhdl_free(&design);
    return is_vhdl;
}
