#include "run/export/format.h"

#include <string.h>

#include "core/file.h"
#include "core/text.h"

static const struct export_format FORMATS[] = {
    {"vcd", "vcd", export_vcd, .has_vectors = true},
    {"fst", "fst", export_fst, .has_vectors = true, .is_binary = true},
    {"csv", "csv", export_csv, .has_vectors = true},
    {"sr", "sr", export_sigrok, {"oversample"}, .has_vectors = true, .is_binary = true},
    {"memh", "memh", export_memh, {"run-bits"}, .has_vectors = true},
    {"mif", "mif", export_mif, {"run-bits"}, .has_vectors = true},
    {"coe", "coe", export_coe, {"run-bits"}, .has_vectors = true},
    {"rom", "rom", export_rom, .has_vectors = true, .needs_whole_frames = true},
    {"c", "c", export_c, .has_vectors = true, .needs_whole_frames = true},
    {"crc", "crc", export_crc, .has_vectors = true},
    {"player", NULL, export_player, {"run-bits"}, .has_vectors = true, .needs_whole_frames = true},
    {"bench", NULL, export_bench, {"run-bits"}, .has_vectors = true, .needs_whole_frames = true},
    {"sdc", "sdc", export_constraints,
     .flags = {"board", "delay", "jitter", "map", "clock", "timing"}},
    {"xdc", "xdc", export_constraints,
     .flags = {"board", "delay", "jitter", "map", "clock", "timing"}},
    {"board", NULL, export_board, .flags = {"board", "delay", "jitter"}},
};

const struct export_format *export_format_find(const char *name, const char *path,
                                               struct error *error)
{
    const char *dot = path ? strrchr(path_base_name(path), '.') : NULL;
    char names[CAUSE_SIZE] = "";

    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const struct export_format *format = &FORMATS[i];

        if (name ? text_same(name, format->name)
                 : dot && format->extension && text_same(dot + 1, format->extension)) {
            return format;
        }
        text_list_add(names, sizeof names, format->name);
    }
    if (name) {
        (void)FAIL(error, "--format: there is no format '%s'; the formats are: %s", name, names);
    } else {
        (void)FAIL(error, "give --format, one of: %s", names);
    }
    return NULL;
}
