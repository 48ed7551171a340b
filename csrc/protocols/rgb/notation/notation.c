#include "protocols/rgb/notation/notation.h"

#include <string.h>

#include "core/text.h"

/* Those that are surest of their own come first. */
const struct notation *const NOTATIONS[] = {
    &dtparam_notation,
    &dpi_timings_notation,
    &esp_idf_notation,
    &ltdc_notation,
    &drm_notation,
    &display_timing_notation,
    &zephyr_notation,
    &dts_notation,
    &modeline_notation,
    &panel_notation,
    NULL,
};

const struct notation *notation_find(const char *name)
{
    const struct notation *const *notation = NOTATIONS;

    while (*notation && !text_same((*notation)->name, name)) {
        notation++;
    }
    return *notation;
}

static const struct notation *recognise(const struct mode_source *source, struct error *error)
{
    char titles[CAUSE_SIZE / 2] = "";

    if (!source->text) {
        return &flags_notation;
    }
    for (const struct notation *const *notation = NOTATIONS; *notation; notation++) {
        if (!(*notation)->read) {
            continue;
        }
        if ((*notation)->recognises(source)) {
            return *notation;
        }
        text_list_add(titles, sizeof titles, (*notation)->title);
    }
    (void)FAIL(error, "found no mode in a notation that is known: %s", titles);
    return NULL;
}

/* With no panel, nothing can stand in for a count or the clock. */
static bool is_whole(const struct video_mode *mode, struct error *error)
{
    char missing[REASON_SIZE] = "";

    for (enum mode_part part = 0; part < MODE_HSYNC_HIGH; part++) {
        if (mode->unstated[part] && !mode->has_panel) {
            text_list_add(missing, sizeof missing, mode_flag_name(part));
        }
    }
    return missing[0] == '\0' || FAIL(error, "with no panel, this mode also needs %s", missing);
}

bool notation_read(const struct mode_source *source, struct video_mode *mode, struct error *error)
{
    const struct origin origin = {source->path, 0};

    mode->notation = source->notation ? notation_find(source->notation) : recognise(source, error);
    if (!mode->notation || !mode->notation->read(source, mode, error)) {
        return FAIL_ABOUT(error, origin, NULL);
    }
    return mode_flags_apply(&source->parts, mode, error) &&
           ((is_whole(mode, error) && video_mode_validate(mode, error)) ||
            FAIL_ABOUT(error, origin, NULL));
}

const char *mode_next_line(const char *text)
{
    text += strcspn(text, "\r\n");
    return text + (text[0] == '\r' && text[1] == '\n') + (text[0] != '\0');
}

void mode_fields_add(struct mode_fields *fields, const char *name, const char *format, ...)
{
    struct mode_field *field = &fields->items[fields->count++];
    va_list arguments;

    text_copy(field->name, sizeof field->name, name);
    va_start(arguments, format);
    text_vformat(field->value, sizeof field->value, format, arguments);
    va_end(arguments);
}
