#include "protocols/rgb/notation/notation.h"

#include "core/text.h"

const struct notation *const NOTATIONS[] = {
    &zephyr_notation,
    &dts_notation,
    &modeline_notation,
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

    for (const struct notation *const *notation = NOTATIONS; *notation; notation++) {
        if ((*notation)->recognises(source)) {
            return *notation;
        }
        text_list_add(titles, sizeof titles, (*notation)->title);
    }
    (void)FAIL(error, "found no mode in a notation that is known: %s", titles);
    return NULL;
}

bool notation_read(const struct mode_source *source, struct video_mode *mode, struct error *error)
{
    mode->notation = source->notation ? notation_find(source->notation) : recognise(source, error);

    bool ok = mode->notation && mode->notation->read(source, mode, error) &&
              video_mode_validate(mode, error);
    return ok || FAIL_ABOUT(error, ((struct origin){source->path, 0}), NULL);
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
