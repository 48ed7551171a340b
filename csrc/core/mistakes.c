#include "core/mistakes.h"

#include <string.h>

#include "core/text.h"

enum {
    /* Kept free for the count of those that are left out. */
    ENDING_SIZE = 64,
};

static void add_line(struct mistakes *mistakes)
{
    char *cause = mistakes->all->cause;
    char line[ERROR_SIZE];

    error_describe(&mistakes->next, line, sizeof line);
    if (strlen(cause) + strlen(line) + ENDING_SIZE < ERROR_SIZE) {
        text_append(cause, ERROR_SIZE, "\n%s", line);
    } else {
        mistakes->untold++;
    }
}

void mistakes_add_next(struct mistakes *mistakes)
{
    if (mistakes->count++ == 0) {
        *mistakes->all = mistakes->next;
    } else {
        add_line(mistakes);
    }
}

bool mistakes_note_keys(struct mistakes *mistakes, const struct node *map, const char *const *keys)
{
    if (!mistakes_note(mistakes, node_expect(map, NODE_MAP, &mistakes->next))) {
        return false;
    }
    for (const struct node *member = map->first; member; member = member->next) {
        mistakes_note(mistakes, node_expect_key(member, keys, &mistakes->next));
    }
    return true;
}

bool mistakes_finish(struct mistakes *mistakes)
{
    if (mistakes->untold > 0) {
        text_append(mistakes->all->cause, ERROR_SIZE, "\nand %s",
                    count_show((int64_t)mistakes->untold, "more mistake").text);
    }
    return mistakes->count == 0;
}
