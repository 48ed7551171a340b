/* Ports, generics and other declarations of objects, and the port maps that refer to them. */
#include <strings.h>

#include "bench/ghdl/units.h"

struct item item_at(struct token *name)
{
    name += token_is_any(name, "signal constant variable");

    struct token *colon = name + 1;

    while (token_is(colon, ",") && colon[1].is_name) {
        colon += 2;
    }
    if (!name->is_name || !token_is(colon, ":")) {
        return (struct item){0};
    }
    bool has_mode = token_is_any(colon + 1, "in out inout buffer linkage");

    return (struct item){name,
                         colon,
                         has_mode ? colon[1].word : "in",
                         {colon + 1 + has_mode, token_find(colon, ":= ;")},
                         token_find(colon, ";")};
}

struct item item_first(struct token *body, const char *list)
{
    struct token *start = token_find(body, "generic port end");

    if (token_is(start, "generic") && !token_is(start, list)) {
        start = token_find(start + 1, "port end");
    }
    return token_is(start, list) && start[1].span ? item_at(start + 2) : (struct item){0};
}

struct item item_next(struct item item)
{
    if (item.name + 1 < item.colon) {
        return item_at(item.name + 2);
    }
    return token_is(item.end, ";") ? item_at(item.end + 1) : (struct item){0};
}

struct item item_find(struct token *body, const char *list, const char *name)
{
    struct item item = item_first(body, list);

    while (item.name && strcasecmp(item.name->word, name) != 0) {
        item = item_next(item);
    }
    return item;
}

/* Each name gets a declaration of its own, in place of its comma. */
void item_set_value(struct pool *pool, struct item item, const char *value)
{
    struct token *first = item.name;

    while (token_is(first - 1, ",")) {
        first -= 2;
    }
    const char *shared = token_is(first - 2, "shared") ? "shared" : "";
    const char *class = token_is_any(first - 1, "signal variable") ? first[-1].word : "";
    const char *as_written = phrase_text(pool, (struct phrase){item.colon, item.end});

    for (struct token *comma = first + 1; comma < item.colon; comma += 2) {
        if (comma == item.name + 1) {
            comma->replacement =
                pool_format(pool, "%s := %s; %s %s ",
                            phrase_text(pool, (struct phrase){item.colon, item.type.end}), value,
                            shared, class);
        } else if (!comma->replacement) {
            comma->replacement = pool_format(pool, "%s; %s %s ", as_written, shared, class);
        }
    }
    if (item.name + 1 == item.colon) {
        phrase_drop((struct phrase){item.type.end, item.end});
        item.type.end[-1].addition = pool_format(pool, " := %s", value);
    }
}

static struct token *find_component(const struct vhdl_unit *unit, const char *name)
{
    FOR_EACH_TOKEN(token, unit->body)
    {
        if (token_is(token, "component") && token_is(token + 1, name) &&
            !token_is_any(token - 1, ": end")) {
            return token + 2;
        }
    }
    return NULL;
}

struct token *instance_component(const struct vhdl *vhdl, const struct instance *instance)
{
    const char *name = instance->name->word;
    struct token *body = find_component(instance->parent, name);

    FOR_EACH_UNIT(unit, vhdl)
    {
        if (!body && unit->kind == UNIT_PACKAGE && unit->is_needed) {
            body = find_component(unit, name);
        }
    }
    return body;
}

/* The body of the component or the entity whose ports an instance has, or NULL. */
static struct token *find_ports(const struct vhdl *vhdl, const struct instance *instance)
{
    struct token *body = instance_component(vhdl, instance);
    const struct vhdl_unit *entity = vhdl_find(vhdl, instance->name->word);
    bool is_direct = token_is(instance->label + 2, "entity");

    return entity && (is_direct || !body) ? entity->body.first : body;
}

/* `port` is the one that is next by position. */
static struct association association_at(struct token *first, struct token *ports, struct item port)
{
    struct token *arrow = token_find(first, "=> ,");
    struct association association = {{first, first}, {first, token_find(first, ",")}, port, ports};

    if (token_is(arrow, "=>")) {
        association.formal.end = arrow;
        association.actual.first = arrow + 1;
        association.port = (struct item){0};
    }
    /* The port may be inside a conversion. */
    FOR_EACH_TOKEN(token, association.formal)
    {
        if (ports && !association.port.name) {
            association.port = item_find(ports, "port", token->word);
        }
    }
    return association;
}

struct association association_first(const struct vhdl *vhdl, const struct instance *instance)
{
    if (!instance->port_map) {
        return (struct association){0};
    }
    struct token *ports = find_ports(vhdl, instance);

    return association_at(instance->port_map + 1, ports,
                          ports ? item_first(ports, "port") : (struct item){0});
}

struct association association_next(struct association association)
{
    if (!token_is(association.actual.end, ",")) {
        return (struct association){0};
    }
    return association_at(association.actual.end + 1, association.ports,
                          association.port.name ? item_next(association.port) : association.port);
}

struct shown association_show(struct association link)
{
    struct shown name = {""};

    FOR_EACH_TOKEN(token, link.formal)
    {
        text_append(name.text, sizeof name.text, "%s",
                    token_is_any(token, "( )") ? "" : token->text);
    }
    if (name.text[0] == '\0' && link.port.name) {
        text_copy(name.text, sizeof name.text, link.port.name->text);
    }
    return name;
}
