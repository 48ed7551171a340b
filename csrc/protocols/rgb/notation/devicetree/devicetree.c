/* Devicetrees, as source or compiled: Linux's timings, and Zephyr's. */
#include <inttypes.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/notation/devicetree/blob.h"
#include "protocols/rgb/notation/devicetree/compile.h"
#include "protocols/rgb/notation/devicetree/overrides.h"
#include "protocols/rgb/notation/devicetree/values.h"

#define ZEPHYR_TIMING "zephyr,panel-timing"

/* Names the first, and counts the others. */
static struct dt_path summary_of(struct value_list list, bool with_headers)
{
    struct dt_path summary = {""};
    size_t count = 0;

    for (size_t i = 0; i < list.count; i++) {
        const char *name = list.items[i].value;
        const char *suffix = strrchr(name, '.');

        if ((with_headers || !suffix || strcmp(suffix, ".h") != 0) && count++ == 0) {
            text_printable(summary.text, sizeof summary.text / 2, name);
        }
    }
    if (count > 1) {
        text_append(summary.text, sizeof summary.text, " and %zu more", count - 1);
    }
    return summary;
}

/* A header holds only macros, and each of those that matters is refused where it is used. */
static void tell_missing(const struct dts_missing *missing, struct video_mode *mode)
{
    struct dt_path sources = summary_of(missing->files, false);

    if (missing->files.count > 0) {
        video_mode_remark(mode, "read without %s, which --include can help to find",
                          summary_of(missing->files, true).text);
    }
    if (sources.text[0] != '\0') {
        video_mode_caveat(mode, "changes by %s (not found)", sources.text);
    }
    if (missing->macros.count > 0) {
        video_mode_caveat(mode, "changes by the macro %s (not defined)",
                          summary_of(missing->macros, true).text);
    }
}

static bool weigh_doubt(const struct dts_doubt *doubt, const struct dts_missing *missing,
                        struct video_mode *mode, struct error *error)
{
    if (!doubt->directive) {
        return true;
    }
    if (doubt->follows_include && missing->files.count > 0) {
        return FAIL_AT(error, doubt->origin,
                       "'%s' may change the timing, and tests a macro that a missing file may "
                       "define (%s); settle it with --include, --define or --undefine",
                       doubt->directive, summary_of(missing->files, true).text);
    }
    video_mode_remark(mode,
                      "'%s' on line %" PRId64 " of %s tests a macro that is not defined; "
                      "--define sets one",
                      doubt->directive, doubt->origin.line,
                      doubt->origin.file ? path_base_name(doubt->origin.file) : "the text");
    return true;
}

static bool read_tree(const struct dt_tree *tree, const struct dts_compiled *compiled,
                      const char *display, struct video_mode *mode, struct error *error)
{
    const struct dts_missing *missing = &compiled->missing;
    struct dt_choice choice;

    if (!weigh_doubt(&compiled->doubts.timing, missing, mode, error)) {
        return false;
    }
    if (!dt_choose(tree, display, mode, &choice, error)) {
        struct dt_path sources = summary_of(missing->files, false);

        if (sources.text[0] != '\0') {
            text_append(error->cause, sizeof error->cause, ". Not found, without --include: %s",
                        sources.text);
        }
        return false;
    }
    tell_missing(missing, mode);
    if (tree->has_parameters) {
        video_mode_caveat(mode, "the overlay's parameters (its defaults were taken)");
    }
    return (!choice.has_rivals || weigh_doubt(&compiled->doubts.status, missing, mode, error)) &&
           dt_read_values(tree, choice.timing, mode, error) &&
           dt_check_overrides(tree, &choice, error);
}

static bool read_source(const struct mode_source *source, struct video_mode *mode,
                        struct error *error)
{
    struct arena arena = {0};
    struct dts_compiled compiled = {.extract = {.arena = &arena, .path = source->path}};
    bool is_blob = dt_is_blob(source->bytes, source->size);
    bool ok = is_blob || dts_compile(source, &compiled, error);
    struct dt_tree tree = {
        .arena = &arena,
        .path = source->path,
        .places = extract_places(&compiled.extract),
        .place_count = extract_place_count(&compiled.extract),
    };

    ok = ok &&
         dt_load_blob(&tree, is_blob ? source->bytes : compiled.blob,
                      is_blob ? source->size : compiled.size, error) &&
         read_tree(&tree, &compiled, source->display, mode, error);
    if (mode->unstated[MODE_CLOCK_HZ] && !settings_find(&source->parts, "clock")) {
        video_mode_caveat(mode, "the clock (there is no clock-frequency)");
    }
    dts_compiled_free(&compiled);
    arena_free(&arena);
    return ok;
}

static void write_properties(FILE *stream, const struct video_mode *mode, bool is_zephyr)
{
    for (enum dt_property property = 0; property <= DT_PIXELCLK_ACTIVE; property++) {
        if (!is_zephyr || (property != DT_HACTIVE && property != DT_VACTIVE)) {
            fprintf(stream, "%s%s = <%" PRId64 ">;\n", is_zephyr ? "\t\t" : "\t",
                    dt_property_name(property), dt_value_in(mode, property));
        }
    }
}

static void write_linux(FILE *stream, const struct video_mode *mode, const char *heading)
{
    fprintf(stream, "/* %s. */\npanel-timing {\n", heading);
    write_properties(stream, mode, false);
    fputs("};\n", stream);
}

static void write_zephyr(FILE *stream, const struct video_mode *mode, const char *heading)
{
    fprintf(stream,
            "/* %s. */\n"
            "/* Use your display controller's label. */\n"
            "/* For an STM32's LTDC, invert de-active and pixelclk-active. */\n"
            "&lcdif {\n"
            "\twidth = <%" PRId64 ">;\n"
            "\theight = <%" PRId64 ">;\n\n"
            "\tdisplay-timings {\n"
            "\t\tcompatible = \"" ZEPHYR_TIMING "\";\n",
            heading, mode->timing.width, mode->timing.height);
    write_properties(stream, mode, true);
    fputs("\t};\n};\n", stream);
}

/* As in "hactive = <", which is not C. */
static bool sets_cells(const char *text, const char *name)
{
    for (const char *at = text; (at = strstr(at, name));) {
        at += strlen(name);

        size_t gap = strspn(at, " \t\r\n=");
        if (at[gap] == '<' && memchr(at, '=', gap)) {
            return true;
        }
    }
    return false;
}

static bool is_devicetree(const struct mode_source *source)
{
    /* A board may have all its timing in the files that it includes. */
    static const char *const SIGNS[] = {"/dts-v1/", "/include/ ", ".dtsi\"", ".dtsi>", ".dts\""};
    bool has_sign = dt_is_blob(source->bytes, source->size);

    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        has_sign = has_sign || strstr(source->text, SIGNS[i]);
    }
    for (enum dt_property property = 0; property <= DT_VBACK; property++) {
        has_sign = has_sign || sets_cells(source->text, dt_property_name(property));
    }
    return has_sign;
}

static bool is_zephyr(const struct mode_source *source)
{
    return strstr(source->text, "\"" ZEPHYR_TIMING "\"") != NULL;
}

const struct notation dts_notation = {
    .name = "dts",
    .title = "a devicetree",
    .recognises = is_devicetree,
    .read = read_source,
    .write = write_linux,
    .spell = dt_spell,
};

const struct notation zephyr_notation = {
    .name = "zephyr",
    .title = "a Zephyr overlay",
    .recognises = is_zephyr,
    .read = read_source,
    .write = write_zephyr,
    .spell = dt_spell,
};
