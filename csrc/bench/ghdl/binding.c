/*
 * Finds the units that the top needs. A project's libraries are not known, so all become "work",
 * and a clause that uses a vendor's package goes.
 */
#include "bench/ghdl/design.h"

static bool need(struct vhdl_design *design, struct vhdl_unit *primary, struct error *error);

static bool declares_library(const struct vhdl_unit *unit, const char *name)
{
    struct phrase clauses = {unit->whole.first,
                             unit->kind == UNIT_CONTEXT ? unit->body.end : unit->body.first};

    FOR_EACH_TOKEN(token, clauses)
    {
        if (token_is(token, "library") &&
            phrase_find((struct phrase){token + 1, token_find(token, ";")}, name)) {
            return true;
        }
    }
    return false;
}

static bool is_foreign_library(const struct vhdl_unit *unit, const struct token *token)
{
    return token->is_name && !token_is_any(token, "work ieee std") &&
           (declares_library(unit, token->word) || declares_library(unit->primary, token->word));
}

/* `library` is the first part of a name with dots. */
static bool follow_name(struct vhdl_design *design, const struct vhdl_unit *unit,
                        struct token *library, struct error *error)
{
    bool is_foreign = is_foreign_library(unit, library);

    if (!is_foreign && !token_is(library, "work")) {
        return true;
    }
    struct vhdl_unit *named = vhdl_find(&design->vhdl, library[2].word);

    if (named || token_is(library + 2, "all")) {
        library->replacement = "work";
    } else if (is_foreign && token_is(library - 1, "use")) {
        phrase_drop((struct phrase){library - 1, token_find(library, ";") + 1});
    }
    return !named || need(design, named, error);
}

static bool follow_names(struct vhdl_design *design, const struct vhdl_unit *unit,
                         struct phrase phrase, struct error *error)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        if (token->is_dropped) {
            continue;
        }
        if (token_is(token + 1, ".") && !token_is(token - 1, ".")) {
            if (!follow_name(design, unit, token, error)) {
                return false;
            }
        } else if (token_is_any(token - 1, "library ,") && token < unit->body.first &&
                   is_foreign_library(unit, token)) {
            token->replacement = "work";
        }
    }
    return true;
}

/* As by "for all : name use entity". */
static bool is_configured(const struct vhdl *vhdl, const struct instance *instance)
{
    FOR_EACH_UNIT(unit, vhdl)
    {
        bool may_say =
            unit == instance->parent || (unit->kind == UNIT_CONFIGURATION && unit->is_needed);

        for (struct token *token = unit->body.first; may_say && token < unit->body.end; token++) {
            if (token_is(token, "use") && token_is(token - 1, instance->name->word)) {
                return true;
            }
        }
    }
    return false;
}

static bool bind_instance(struct vhdl_design *design, struct instance *instance,
                          struct error *error)
{
    struct vhdl *vhdl = &design->vhdl;
    struct vhdl_unit *entity = vhdl_find(vhdl, instance->name->word);

    instance->is_core = vhdl_find_core(design, instance->name->word) >= 0;
    if (!instance->is_core && is_configured(vhdl, instance)) {
        return true;
    }
    if (instance->is_core || !entity || entity->kind == UNIT_PACKAGE ||
        unit_is_stub(vhdl, entity)) {
        vhdl_stand_in(design, instance);
        return true;
    }
    instance->entity = entity->kind == UNIT_ENTITY ? entity : NULL;
    /* Its component was in a vendor's package; or it has none, which Quartus allows. */
    if (!token_is_any(instance->label + 2, "entity configuration") &&
        !instance_component(vhdl, instance)) {
        phrase_drop((struct phrase){instance->label + 2, instance->name});
        instance->name->replacement =
            pool_format(&vhdl->pool, " entity work.%s", entity->name->word);
    }
    return need(design, entity, error);
}

static bool is_rival(const struct vhdl *vhdl, const struct vhdl_unit *unit,
                     const struct vhdl_unit *other)
{
    /* The word before "of" names an architecture. */
    return other->kind == unit->kind && token_is(other->name, unit->name->word) &&
           (unit->kind != UNIT_ARCHITECTURE || token_is(other->name - 2, unit->name[-2].word)) &&
           other->file->rank == unit->file->rank && other->primary &&
           !unit_is_stub(vhdl, other->primary) && !phrase_equals(unit->body, other->body);
}

static bool check_rivals(const struct vhdl *vhdl, const struct vhdl_unit *unit, struct error *error)
{
    FOR_EACH_UNIT(other, vhdl)
    {
        if (is_rival(vhdl, unit, other)) {
            return FAIL_AT(
                error, unit_origin(unit, unit->name),
                "%s is also defined, in another way, at %s:%d; name the file that counts",
                unit->name->text, other->file->path, other->name->line);
        }
    }
    return true;
}

static bool need_unit(struct vhdl_design *design, struct vhdl_unit *unit, struct error *error)
{
    unit->is_needed = true;
    /* The packages come first, as they may declare the components. */
    if (!check_rivals(&design->vhdl, unit, error) ||
        !follow_names(design, unit, (struct phrase){unit->whole.first, unit->body.first}, error)) {
        return false;
    }
    FOR_EACH_INSTANCE(instance, unit)
    {
        if (!bind_instance(design, instance, error)) {
            return false;
        }
    }
    struct vhdl_unit *configured = unit->kind == UNIT_CONFIGURATION
                                       ? vhdl_find(&design->vhdl, unit->body.first[-2].word)
                                       : NULL;

    return (!configured || need(design, configured, error)) &&
           follow_names(design, unit, unit->body, error);
}

static bool need(struct vhdl_design *design, struct vhdl_unit *primary, struct error *error)
{
    if (primary->is_needed) {
        return true;
    }
    if (!need_unit(design, primary, error)) {
        return false;
    }
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        if (unit->primary == primary && unit != primary && !need_unit(design, unit, error)) {
            return false;
        }
    }
    return true;
}

bool vhdl_bind(struct vhdl_design *design, struct error *error)
{
    return need(design, design->top, error) &&
           need(design, vhdl_find(&design->vhdl, "panelsim_support"), error);
}
