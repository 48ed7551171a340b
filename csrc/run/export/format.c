#include "run/export/format.h"

#include <string.h>

#include "core/file.h"
#include "core/text.h"

extern const struct export_format vcd_export, fst_export, csv_export, sigrok_export;
extern const struct export_format memh_export, mif_export, coe_export, rom_export;
extern const struct export_format c_export, crc_export, player_export, bench_export;
extern const struct export_format sdc_export, xdc_export, board_export;

static const struct export_format *const FORMATS[] = {
    &vcd_export,    &fst_export,   &csv_export, &sigrok_export, &memh_export,
    &mif_export,    &coe_export,   &rom_export, &c_export,      &crc_export,
    &player_export, &bench_export, &sdc_export, &xdc_export,    &board_export,
};

const struct export_format *export_format_find(const char *name, const char *path,
                                               struct error *error)
{
    const char *dot = path ? strrchr(path_base_name(path), '.') : NULL;
    char names[CAUSE_SIZE] = "";

    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const struct export_format *format = FORMATS[i];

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
