#include "report/recorder/window.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"

const char *const WINDOW_FOLDERS[] = {"windows", "tightest", NULL};

const struct window *window_find(const struct window *windows, const char *id,
                                 enum window_kind kind)
{
    while (windows && (windows->kind != kind || strcmp(windows->id, id) != 0)) {
        windows = windows->next;
    }
    return windows;
}

struct panel *window_copy_panel(const struct panel *panel)
{
    struct panel *copy = calloc(1, sizeof *copy);

    if (!copy) {
        return NULL;
    }
    copy->id = arena_text(&copy->arena, panel->id, strlen(panel->id));
    copy->protocol = panel->protocol;
    copy->width = panel->width;
    copy->height = panel->height;
    copy->pin_count = panel->pin_count;
    copy->all_pins = panel->all_pins;
    copy->active_low_pins = panel->active_low_pins;

    bool ok = copy->id != NULL;
    for (size_t i = 0; ok && i < panel->pin_count; i++) {
        const char *name = panel->pins[i].name;

        copy->pins[i] = panel->pins[i];
        copy->pins[i].name = arena_text(&copy->arena, name, strlen(name));
        ok = copy->pins[i].name != NULL;
    }
    if (!ok) {
        panel_free(copy);
        return NULL;
    }
    return copy;
}

struct window *window_add(struct window **windows, const struct panel *panel, struct cut pins)
{
    struct window *window = calloc(1, sizeof *window);

    if (!window) {
        return NULL;
    }
    window->panel = window_copy_panel(panel);
    window->pins = (struct cut){malloc(pins.count * sizeof *pins.samples), pins.count};
    if (!window->panel || !window->pins.samples) {
        windows_free(window);
        return NULL;
    }
    memcpy(window->pins.samples, pins.samples, pins.count * sizeof *pins.samples);
    window->next = *windows;
    *windows = window;
    return window;
}

void windows_free(struct window *windows)
{
    while (windows) {
        struct window *next = windows->next;

        panel_free(windows->panel);
        free(windows->pins.samples);
        free(windows);
        windows = next;
    }
}

/* A row's id is a user's text, so whatever a path or a URL could trip on is spelt in hex. */
void window_file_name(char *name, const char *id, enum window_kind kind, const char *ending)
{
    text_format(name, WINDOW_NAME_SIZE, "%s/", WINDOW_FOLDERS[kind]);
    for (const char *at = id; *at; at++) {
        unsigned char byte = (unsigned char)*at;

        if (isalnum(byte) || byte == '_' || (at > id && (byte == '.' || byte == '-'))) {
            text_append(name, WINDOW_NAME_SIZE, "%c", byte);
        } else {
            text_append(name, WINDOW_NAME_SIZE, "+%02X", byte);
        }
    }
    text_append(name, WINDOW_NAME_SIZE, ".%s", ending);
}
