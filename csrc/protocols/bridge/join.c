/* Makes one result of a bridge's two. */
#include "check/diagnose/diagnose.h"
#include "core/text.h"
#include "protocols/bridge/plan.h"

#define OUTPUT_PREFIX "rgb."

static void list_undelayed(const struct result *side, char *list, size_t size)
{
    char whole[REASON_SIZE];

    if (!side->board.has_delays) {
        text_format(whole, sizeof whole, "the pins of %s", side->panel);
        text_list_add(list, size, whole);
    } else if (side->board.undelayed[0] != '\0') {
        text_list_add(list, size, side->board.undelayed);
    }
}

/* The design can afford only the skew that its tighter side can. */
static struct board_summary join_boards(const struct result *bus, const struct result *output)
{
    struct board_summary both = bus->board;

    if (output->board.spare_ps < both.spare_ps) {
        both = output->board;
        text_format(both.row, sizeof both.row, OUTPUT_PREFIX "%s", output->board.row);
    }
    both.has_spare = bus->board.has_spare && output->board.has_spare;
    both.has_delays = bus->board.has_delays || output->board.has_delays;
    both.undelayed[0] = '\0';
    if (both.has_delays) {
        list_undelayed(bus, both.undelayed, sizeof both.undelayed);
        list_undelayed(output, both.undelayed, sizeof both.undelayed);
    }
    return both;
}

void bridge_join(struct result *result, const struct result *output)
{
    result->board = join_boards(result, output);
    for (size_t i = 0; i < output->check_count; i++) {
        struct check *check = result_add_check(result, "");

        *check = output->checks[i];
        text_format(check->id, sizeof check->id, OUTPUT_PREFIX "%s", output->checks[i].id);
    }
    diagnose_join(result, output);
    for (size_t i = 0; i < output->note_count; i++) {
        result_note(result, "%s: %s", output->panel, output->notes[i]);
    }
    for (size_t i = 0; i < output->unchecked_count; i++) {
        result_leave_out(result, "%s: %s", output->panel, output->unchecked[i]);
    }
    if (result->condition[0] == '\0') {
        text_copy(result->condition, sizeof result->condition, output->condition);
    }
    result->frames = output->frames;
}
