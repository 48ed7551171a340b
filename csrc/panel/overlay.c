#include "panel/overlay.h"

#include "core/settings.h"
#include "core/text.h"
#include "panel/panel.h"

struct overlay {
    struct arena *arena;
    struct mistakes *mistakes;
    bool merges_lists;
    bool lacks_memory;
    struct node *spare; /* stands in for what could not be allocated */
};

/* A list or a map that is being built. */
struct builder {
    struct overlay *overlay;
    struct node *whole;
    const struct node **end;
};

/* How the entries of one list are told apart. */
struct list_kind {
    const char *key;
    const char *noun;
    const char *name_key;
    const char *kind_key; /* which a new entry must have */
    bool is_one_of_a_kind;
};

static const struct list_kind LISTS[] = {
    {"pins", "pin", "name", "role", true},
    {"rows", "row", "id", "quantity", false},
};

/* These set apart entries that share a name. */
static const char *const SCOPE_KEYS[] = {"case", "when"};
static const struct field REMOVE = {"remove", .choices = FLAG_CHOICES};

static struct node *copy_of(struct overlay *overlay, const struct node *node)
{
    struct node *copy = arena_alloc(overlay->arena, sizeof *copy);

    overlay->lacks_memory |= !copy;
    copy = copy ? copy : overlay->spare;
    *copy = *node;
    copy->next = NULL;
    return copy;
}

static struct builder start_like(struct overlay *overlay, const struct node *node)
{
    struct node *whole = copy_of(overlay, node);

    whole->first = NULL;
    return (struct builder){overlay, whole, &whole->first};
}

static void add(struct builder *builder, const struct node *node)
{
    struct node *copy = copy_of(builder->overlay, node);

    if (!builder->overlay->lacks_memory) {
        *builder->end = copy;
        builder->end = &copy->next;
    }
}

static bool takes_away(const struct node *member)
{
    return text_same(member->text, "none");
}

static const struct node *merge_maps(struct overlay *overlay, const struct node *base,
                                     const struct node *changes)
{
    struct builder merged = start_like(overlay, changes);

    for (const struct node *member = base->first; member; member = member->next) {
        const struct node *change = node_find(changes, member->key);

        if (!change || !takes_away(change)) {
            add(&merged, change ? change : member);
        }
    }
    for (const struct node *change = changes->first; change; change = change->next) {
        if (!node_find(base, change->key) && !text_same(change->key, REMOVE.name)) {
            add(&merged, change);
        }
    }
    return merged.whole;
}

static bool nodes_are_same(const struct node *a, const struct node *b)
{
    if (!a || !b || a->kind != b->kind || !text_same(a->text, b->text) ||
        !text_same(a->key ? a->key : "", b->key ? b->key : "")) {
        return false;
    }
    a = a->first;
    b = b->first;
    while (nodes_are_same(a, b)) {
        a = a->next;
        b = b->next;
    }
    return !a && !b;
}

static bool agree_on(const char *key, const struct node *entry, const struct node *change)
{
    return nodes_are_same(node_find(entry, key), node_find(change, key));
}

/* Which entries a change is meant for. */
struct selector {
    const struct node *change;
    const char *key;
    bool is_exact; /* they have no scope that the change leaves out, and lack none that it gives */
};

static bool selects(struct selector selector, const struct node *entry)
{
    for (size_t i = 0; i < COUNT_OF(SCOPE_KEYS); i++) {
        int scopes = (node_find(entry, SCOPE_KEYS[i]) != NULL) +
                     (node_find(selector.change, SCOPE_KEYS[i]) != NULL);

        if (scopes > !selector.is_exact && !agree_on(SCOPE_KEYS[i], entry, selector.change)) {
            return false;
        }
    }
    return agree_on(selector.key, entry, selector.change);
}

static size_t count_selected(struct selector selector, const struct node *list)
{
    size_t count = 0;

    for (const struct node *entry = list->first; entry; entry = entry->next) {
        count += selects(selector, entry);
    }
    return count;
}

static struct selector selector_for(const struct list_kind *kind, const struct node *list,
                                    const struct node *change)
{
    struct selector exact = {change, kind->name_key, true};
    struct selector named = {change, kind->name_key, false};

    if (!node_find(change, REMOVE.name) && count_selected(exact, list) == 1) {
        return exact;
    }
    /* A pin under a new name takes the place of the one that has its role. */
    if (kind->is_one_of_a_kind && count_selected(named, list) == 0) {
        return (struct selector){change, kind->kind_key, false};
    }
    return named;
}

/* A limit that is inherited would silently be read in the new unit. */
static bool check_unit(const struct node *entry, const struct node *change, struct error *error)
{
    const struct node *unit = node_find(change, "unit");

    for (size_t i = 0; unit && !agree_on(unit->key, entry, change) && i < LIMIT_NAMES; i++) {
        if (node_find(entry, LIMIT_KEYS[i]) && !node_find(change, LIMIT_KEYS[i])) {
            return FAIL_AT(error, unit->origin,
                           "the unit changes, so give %s again, or take it away with '%s: none'",
                           LIMIT_KEYS[i], LIMIT_KEYS[i]);
        }
    }
    return true;
}

static bool check_change(const struct list_kind *kind, const struct node *change, size_t meant,
                         int64_t *removes, struct error *error)
{
    const char *name;

    if (!node_expect(change, NODE_MAP, error) ||
        !node_text(change, kind->name_key, NULL, &name, error) ||
        !field_read(&REMOVE, change, removes, error)) {
        return false;
    }
    if (meant == 0 && (*removes || !node_find(change, kind->kind_key))) {
        return FAIL_AT(error, change->origin, "the panel that is extended has no such %s as '%s'",
                       kind->noun, name);
    }
    return meant <= 1 || *removes ||
           FAIL_AT(error, change->origin, "%zu %ss are called %s; say which with 'when' or 'case'",
                   meant, kind->noun, name);
}

static const struct node *apply_change(struct overlay *overlay, const struct list_kind *kind,
                                       const struct node *list, const struct node *change)
{
    static const struct node NOTHING = {.kind = NODE_MAP};
    struct mistakes *mistakes = overlay->mistakes;
    struct selector selector = selector_for(kind, list, change);
    size_t meant = count_selected(selector, list);
    int64_t removes = false;

    if (!mistakes_note(mistakes, check_change(kind, change, meant, &removes, &mistakes->next))) {
        return list;
    }
    struct builder changed = start_like(overlay, list);

    for (const struct node *entry = list->first; entry; entry = entry->next) {
        if (!selects(selector, entry)) {
            add(&changed, entry);
        } else if (!removes) {
            bool ok = mistakes_note(mistakes, check_unit(entry, change, &mistakes->next));

            add(&changed, ok ? merge_maps(overlay, entry, change) : entry);
        }
    }
    if (meant == 0) {
        add(&changed, merge_maps(overlay, &NOTHING, change));
    }
    return changed.whole;
}

static const struct node *merge_lists(struct overlay *overlay, const struct list_kind *kind,
                                      const struct node *list, const struct node *changes)
{
    struct mistakes *mistakes = overlay->mistakes;
    size_t count = 0;

    for (const struct node *change = changes->first; change; change = change->next) {
        if (++count > 2 * MAX_OWN_ROWS) {
            mistakes_note(mistakes, FAIL_AT(&mistakes->next, change->origin, "more than %d changes",
                                            2 * MAX_OWN_ROWS));
            break;
        }
        list = apply_change(overlay, kind, list, change);
    }
    return list;
}

static const struct node *merge_member(struct overlay *overlay, const struct node *base,
                                       const struct node *change)
{
    struct mistakes *mistakes = overlay->mistakes;

    if (overlay->merges_lists && base->kind != NODE_TEXT &&
        !mistakes_note(mistakes, node_expect(change, base->kind, &mistakes->next))) {
        return base;
    }
    if (base->kind == NODE_MAP && change->kind == NODE_MAP) {
        return merge_maps(overlay, base, change);
    }
    for (size_t i = 0; overlay->merges_lists && i < COUNT_OF(LISTS); i++) {
        if (base->kind == NODE_LIST && text_same(LISTS[i].key, base->key)) {
            return merge_lists(overlay, &LISTS[i], base, change);
        }
    }
    return change;
}

static const struct node *merge_documents(struct overlay *overlay, const struct node *base,
                                          const struct node *changes)
{
    struct builder merged = start_like(overlay, changes);

    for (const struct node *change = changes->first; change; change = change->next) {
        const struct node *member = node_find(base, change->key);

        add(&merged, member ? merge_member(overlay, member, change) : change);
    }
    /* A verdict under the id of another panel would mislead. */
    for (const struct node *member = base->first; member; member = member->next) {
        if (!node_find(changes, member->key) && !text_same(member->key, "id")) {
            add(&merged, member);
        }
    }
    return overlay->lacks_memory ? NULL : merged.whole;
}

static const struct node *lay_over(struct overlay overlay, const struct node *base,
                                   const struct node *changes)
{
    overlay.spare = arena_alloc(overlay.arena, sizeof *overlay.spare);

    const struct node *merged = overlay.spare ? merge_documents(&overlay, base, changes) : NULL;

    mistakes_note(overlay.mistakes, merged || FAIL_MEMORY(&overlay.mistakes->next));
    return merged;
}

const struct node *overlay_changes(struct arena *arena, const struct node *base,
                                   const struct node *changes, struct mistakes *mistakes)
{
    struct overlay overlay = {.arena = arena, .mistakes = mistakes, .merges_lists = true};

    return lay_over(overlay, base, changes);
}

const struct node *overlay_on_defaults(struct arena *arena, const struct node *defaults,
                                       const struct node *document, struct mistakes *mistakes)
{
    struct overlay overlay = {.arena = arena, .mistakes = mistakes};

    return lay_over(overlay, defaults, document);
}
