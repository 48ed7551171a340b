/*
 * An instance of a clock core, or of a unit that is missing, becomes a block. That of a core drives
 * its clocks and its lock from signals that the bench sets.
 */
#include <strings.h>

#include "bench/ghdl/design.h"
#include "bench/ghdl/types.h"
#include "core/text.h"

#define OTHER_WAYS                                                                             \
    "\nOr leave out the pins that it drives, as with --map RGB=none; or dump the pins from a " \
    "simulator that has it all, and give that file to 'panelsim check'"

struct complaint {
    char lines[CAUSE_SIZE * 3 / 4];
    bool needs_source; /* something is missing that makes no clock */
};

int vhdl_find_core(const struct vhdl_design *design, const char *module)
{
    for (size_t i = 0; i < design->recipe->core_count; i++) {
        if (strcasecmp(design->recipe->cores[i].module, module) == 0) {
            return (int)i;
        }
    }
    return -1;
}

static bool has_part(const char *name, const char *const *parts)
{
    while (*parts && !strcasestr(name, *parts)) {
        parts++;
    }
    return *parts != NULL;
}

static bool is_clock(const char *name)
{
    static const char *const PARTS[] = {"clk", "clock", "pllout", NULL};
    bool is_numbered = strlen(name) == 2 && strchr("cC", name[0]) && strchr("0123456789", name[1]);

    return is_numbered || has_part(name, PARTS);
}

/* For a port that nothing declares. */
static bool is_clock_output(const char *name)
{
    static const char *const INPUTS[] = {"clki", "clk_i", "inclk", "ref",
                                         "fbi",  "fb_i",  "sel",   NULL};
    static const char *const WHOLE[] = {"clk",   "clock", "clkfb", "dclk",
                                        "psclk", "clka",  "clkb",  NULL};

    return is_clock(name) && !has_part(name, INPUTS) && text_find(WHOLE, name) < 0;
}

static bool is_connected(struct association link)
{
    return link.actual.first->is_name && !token_is(link.actual.first, "open");
}

bool stand_in_locks(const struct instance *instance, struct association link)
{
    return instance->is_core && is_connected(link) && port_is_lock(association_show(link).text) &&
           !(link.port.name && item_is_input(link.port));
}

/* The index among the recipe's cores, or -1. */
static int find_clock(const struct vhdl_design *design, const struct instance *instance,
                      struct association link)
{
    if (link.port.name && item_is_input(link.port)) {
        return -1;
    }
    for (size_t i = 0; i < design->recipe->core_count; i++) {
        const struct core_clock *core = &design->recipe->cores[i];

        if (strcasecmp(core->module, instance->name->word) == 0 &&
            strcasecmp(core->port, association_show(link).text) == 0) {
            return (int)i;
        }
    }
    return -1;
}

/* Whether it may be an output, which the stand-in leaves undriven. */
static bool leaves_open(const struct vhdl_design *design, const struct instance *instance,
                        struct association link)
{
    const struct vhdl_unit *parent = instance->parent;
    const char *actual = link.actual.first->word;
    struct shown name = association_show(link);

    if (!is_connected(link) || find_clock(design, instance, link) >= 0 ||
        stand_in_locks(instance, link)) {
        return false;
    }
    if (link.port.name) {
        return !item_is_input(link.port);
    }
    struct item outer = item_find(parent->primary->body.first, "port", actual);
    bool is_driven =
        (outer.name && item_is_input(outer)) ||
        (link.actual.first + 1 == link.actual.end && phrase_has_target(parent->body, actual));

    return !is_driven &&
           (is_clock_output(name.text) || (!instance->is_core && !is_clock(name.text)));
}

void vhdl_stand_in(struct vhdl_design *design, struct instance *instance)
{
    struct pool *pool = &design->vhdl.pool;
    int core = vhdl_find_core(design, instance->name->word);
    const char *signals = pool_format(pool, HOOK_STAND_IN "%d", ++design->stand_in_count);
    const char *statements = "";

    instance->stand_in = design->stand_in_count;
    signals = core < 0 ? signals : pool_format(pool, "%s, " HOOK_LOCK "%d", signals, core);
    FOR_EACH_ASSOCIATION(link, &design->vhdl, instance)
    {
        const char *actual = phrase_text(pool, link.actual);
        int clock = find_clock(design, instance, link);

        if (clock >= 0 && is_connected(link)) {
            signals = pool_format(pool, "%s, " HOOK_CLOCK "%d", signals, clock);
            statements = pool_format(pool, "%s %s <= " HOOK_CLOCK "%d;", statements, actual, clock);
        } else if (stand_in_locks(instance, link)) {
            statements = pool_format(pool, "%s %s <= " HOOK_LOCK "%d;", statements, actual, core);
        }
    }
    phrase_drop((struct phrase){instance->label + 2, instance->end});
    token_add(pool, instance->label + 1,
              pool_format(pool, "block signal %s : " SUPPORT "logic := '0'; begin %s end block",
                          signals, statements));
}

static const struct instance *find_instance(const struct vhdl_design *design, const char *module)
{
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        FOR_EACH_INSTANCE(instance, unit)
        {
            if (instance->is_elaborated && strcasecmp(instance->name->word, module) == 0) {
                return instance;
            }
        }
    }
    return NULL;
}

static bool check_core(const struct vhdl_design *design, const struct instance *instance, int index,
                       struct error *error)
{
    const struct core_clock *core = &design->recipe->cores[index];
    char outputs[CAUSE_SIZE / 2] = "";

    if (!instance) {
        return FAIL_AT(error, core->origin, "--clock %s.%s: the design has no instance of %s",
                       core->module, core->port, core->module);
    }
    FOR_EACH_ASSOCIATION(link, &design->vhdl, instance)
    {
        if (link.port.name && item_is_input(link.port)) {
            continue;
        }
        if (find_clock(design, instance, link) == index) {
            return true;
        }
        text_list_add(outputs, sizeof outputs, association_show(link).text);
    }
    return FAIL_AT(error, core->origin, "--clock %s.%s: %s has no such output. It has: %s",
                   core->module, core->port, instance->label->text, outputs[0] ? outputs : "none");
}

bool vhdl_list_generators(struct vhdl_design *design, struct dut *dut, struct error *error)
{
    for (int i = 0; i < (int)design->recipe->core_count; i++) {
        const struct core_clock *core = &design->recipe->cores[i];
        const char *first_spelling =
            design->recipe->cores[vhdl_find_core(design, core->module)].module;
        const struct instance *instance = find_instance(design, core->module);

        if (strcmp(first_spelling, core->module) != 0) {
            return FAIL_AT(error, core->origin, "--clock: spell %s and %s alike", first_spelling,
                           core->module);
        }
        if (!check_core(design, instance, i, error)) {
            return false;
        }
        if (vhdl_find_core(design, core->module) == i) {
            dut->generators[dut->generator_count++] = (struct generator){
                .cell = {.module = core->module, .path = instance->label->text}, .stands_in = true};
        }
    }
    return true;
}

/* A wizard's file wraps the vendor's PLL, whose own ports may be vectors. */
static void suggest_wrapper(const struct vhdl_design *design, const struct instance *instance,
                            char *flags, size_t size)
{
    const struct vhdl_unit *wrapper = instance->parent->primary;
    char found[CAUSE_SIZE / 4] = "";

    if (wrapper == design->top || instance->parent->instances->next || instance->is_core ||
        phrase_find(instance->parent->body, "process")) {
        return;
    }
    FOR_EACH_PORT(port, wrapper->body.first)
    {
        if (!item_is_input(port) && is_clock(port.name->word)) {
            text_append(found, sizeof found, " --clock %s.%s=RATE", wrapper->name->text,
                        port.name->text);
        }
    }
    if (found[0] != '\0') {
        text_copy(flags, size, found);
    }
}

static void complain(const struct vhdl_design *design, const struct instance *instance,
                     const char *flags, const char *others, struct complaint *complaint)
{
    const char *verilog = vhdl_find_verilog(design, instance->name->word);
    char start[sizeof(struct shown)];
    char *lines = complaint->lines;
    size_t size = sizeof complaint->lines;

    text_format(start, sizeof start, "\n  %s, at ", instance->name->text);
    if (strcasestr(lines, start)) {
        return;
    }
    text_append(lines, size, "%s%s:%d: ", start, instance->parent->file->path,
                instance->label->line);
    if (flags[0] != '\0') {
        text_append(lines, size, "give%s", flags);
    } else if (instance->is_core) {
        text_append(lines, size, "its stand-in makes only clocks and a lock, and not %s", others);
    } else if (verilog) {
        text_append(lines, size, "it is Verilog, in %s, and GHDL runs only VHDL", verilog);
    } else {
        text_append(lines, size, "add its VHDL file");
    }
    complaint->needs_source |= flags[0] == '\0';
}

static void check_instance(const struct vhdl_design *design, const struct instance *instance,
                           struct dut *dut, const struct build_request *request,
                           struct complaint *complaint)
{
    char flags[CAUSE_SIZE / 4] = "";
    char others[CAUSE_SIZE / 8] = "";
    bool gives_data = false;

    FOR_EACH_ASSOCIATION(link, &design->vhdl, instance)
    {
        struct shown name = association_show(link);

        if (!leaves_open(design, instance, link) ||
            !(vhdl_reached_pins(design, instance->parent->primary, link.actual.first->word, dut,
                                request->harness) &
              request->judged_pins)) {
            continue;
        }
        gives_data |= !is_clock(name.text) && !port_is_lock(name.text);
        if (is_clock(name.text) && !strcasestr(name.text, "fb")) {
            text_append(flags, sizeof flags, " --clock %s.%s=RATE", instance->name->text,
                        name.text);
        } else {
            text_list_add(others, sizeof others,
                          name.text[0] ? name.text : link.actual.first->text);
        }
    }
    if (gives_data) {
        flags[0] = '\0'; /* a stand-in for its clocks would not be enough */
    }
    if (flags[0] != '\0' || others[0] != '\0') {
        suggest_wrapper(design, instance, flags, sizeof flags);
        complain(design, instance, flags, others, complaint);
    } else if (!instance->is_core && !strstr(dut->left_out, instance->name->text)) {
        text_list_add(dut->left_out, HAZARD_SIZE, instance->name->text);
    }
}

bool vhdl_check_stand_ins(const struct vhdl_design *design, struct dut *dut,
                          const struct build_request *request, struct error *error)
{
    struct complaint complaint = {0};

    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        FOR_EACH_INSTANCE(instance, unit)
        {
            if (instance->is_elaborated) {
                check_instance(design, instance, dut, request, &complaint);
            }
        }
    }
    return complaint.lines[0] == '\0' ||
           FAIL(error, "the pins depend on what is not among the VHDL sources:%s%s",
                complaint.lines, complaint.needs_source ? OTHER_WAYS : "");
}
