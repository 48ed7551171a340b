#include "panel/choice.h"

#include "core/text.h"

int choice_find(const struct protocol *protocol, const char *name)
{
    for (int i = 0; protocol->choices[i].name; i++) {
        if (text_same(protocol->choices[i].name, name)) {
            return i;
        }
    }
    return -1;
}

bool choice_is_offered(const struct panel *panel, const char *name)
{
    return !panel->protocol->panels_offer_choices ||
           panel->choices[choice_find(panel->protocol, name)] != NOT_CHOSEN;
}

static bool add_value(const struct field *field, const struct node *node,
                      struct condition *condition, struct error *error)
{
    int64_t value;

    if (!node_expect(node, NODE_TEXT, error) ||
        !field_parse(field, node->text, node->origin, &value, error)) {
        return false;
    }
    condition->values |= BIT(value);
    return true;
}

bool condition_read(const struct panel *panel, const struct node *owner,
                    struct condition *condition, struct error *error)
{
    const struct node *map = node_find(owner, "when");

    *condition = (struct condition){0};
    if (!map) {
        return true;
    }
    const struct node *member = map->first;
    if (map->kind != NODE_MAP || !member || member->next) {
        return FAIL_AT(error, map->origin, "'when' takes one setting, as in {bus: 8080}");
    }
    condition->choice = choice_find(panel->protocol, member->key);
    if (condition->choice < 0 || !choice_is_offered(panel, member->key) ||
        !panel->protocol->choices[condition->choice].choices) {
        return FAIL_AT(error, member->origin,
                       "'%s' is not one of the panel's 'settings' that has a list of choices",
                       member->key);
    }
    const struct field *field = &panel->protocol->choices[condition->choice];
    if (member->kind != NODE_LIST || !member->first) {
        return add_value(field, member, condition, error);
    }
    for (const struct node *item = member->first; item; item = item->next) {
        if (!add_value(field, item, condition, error)) {
            return false;
        }
    }
    return true;
}

bool condition_holds(struct condition condition, const struct panel *panel)
{
    return condition.values == 0 || (!condition_is_open(condition, panel) &&
                                     (condition.values & BIT(panel->choices[condition.choice])));
}

bool condition_is_open(struct condition condition, const struct panel *panel)
{
    return condition.values != 0 && panel->choices[condition.choice] == NOT_CHOSEN;
}

bool conditions_exclude(struct condition a, struct condition b)
{
    return a.values && b.values && a.choice == b.choice && !(a.values & b.values);
}

void condition_describe(struct condition condition, const struct panel *panel, char *text,
                        size_t size)
{
    const struct field *field = &panel->protocol->choices[condition.choice];

    text[0] = '\0';
    for (uint64_t left = condition.values; left; left &= left - 1) {
        const char *value = field->choices[lowest_bit(left)];

        if (left == condition.values) {
            text_format(text, size, "%s=%s", field->name, value);
        } else {
            text_append(text, size, " or %s", value);
        }
    }
}
