/* Board files. */
#include <stdlib.h>

#include "check/board/board.h"
#include "fuzz/fuzz.h"

static void read_for(const char *id, const char *path)
{
    struct board_settings settings = {.file = {"board", path, {0}}};
    struct error error = {0};
    struct board board;

    if (!fuzz_explained(board_read(&board, &settings, fuzz_panel(id), NULL, &error), &error)) {
        return;
    }
    for (const struct board_wire *wire = board.wires; wire < board.wires + BOARD_WIRES; wire++) {
        if (wire->out.min_ps > wire->out.max_ps || wire->back.min_ps > wire->back.max_ps ||
            wire->jitter_ps < 0) {
            abort();
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = fuzz_file(data, size);

    read_for("afv800480", path);
    read_for("wf35", path);
    return 0;
}
