#include "protocols/rgb/notation/choice.h"

#include <inttypes.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LISTED = 12,
};

struct listing {
    char text[CAUSE_SIZE / 2];
    size_t count;
    const struct mode_choice *last;
};

bool mode_choices_add(struct mode_choices *choices, struct mode_choice choice, struct error *error)
{
    if (choices->count == MAX_MODE_CHOICES) {
        return FAIL_AT(error, choice.origin, "there are more than %d modes", MAX_MODE_CHOICES);
    }
    choices->items[choices->count++] = choice;
    return true;
}

/* "config" also names "config.timings", and "modes" each of "modes[0]" and "modes[1]". */
static bool answers_to(const struct mode_choice *choice, const char *display)
{
    char line[NAME_SIZE];
    size_t length = strlen(display);

    text_format(line, sizeof line, "%" PRId64, choice->origin.line);
    return strcmp(line, display) == 0 ||
           (strncmp(choice->name, display, length) == 0 && strchr(".[", choice->name[length]));
}

static struct listing list(const struct mode_choices *choices, const struct mode_source *source,
                           const char *display)
{
    struct listing listing = {0};

    for (const struct mode_choice *each = choices->items; each < choices->items + choices->count;
         each++) {
        bool is_elsewhere = each->origin.file != source->path;

        if (display && !answers_to(each, display)) {
            continue;
        }
        listing.last = each;
        if (++listing.count <= MAX_LISTED) {
            text_append(listing.text, sizeof listing.text, "%s%s (line %" PRId64 "%s%s)",
                        listing.count > 1 ? ", " : "", each->name[0] ? each->name : "no name",
                        each->origin.line, is_elsewhere ? " of " : "",
                        is_elsewhere ? path_base_name(each->origin.file) : "");
        }
    }
    if (listing.count > MAX_LISTED) {
        text_append(listing.text, sizeof listing.text, " and %zu more", listing.count - MAX_LISTED);
    }
    return listing;
}

const struct mode_choice *mode_choose(const struct mode_choices *choices,
                                      const struct mode_source *source, struct video_mode *mode,
                                      struct error *error)
{
    struct listing found = list(choices, source, source->display);

    if (found.count == 0) {
        (void)FAIL(error, "--display %s names no mode here; there is %s", source->display,
                   list(choices, source, NULL).text);
        return NULL;
    }
    if (found.count > 1) {
        (void)FAIL(error, "there are %zu modes; give one's name or line with --display: %s",
                   found.count, found.text);
        return NULL;
    }
    if (choices->count > 1) {
        video_mode_remark(mode, "of %zu modes, %s was taken", choices->count, found.text);
    }
    return found.last;
}
