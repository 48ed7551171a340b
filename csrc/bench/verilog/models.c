#include "bench/verilog/models.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "bench/cache.h"
#include "core/bytes.h"
#include "core/file.h"
#include "core/text.h"

#define MODELS "share/panelsim/primitives"
#define INCLUDE "`include \""

enum {
    MAX_MODEL_SIZE = 1 << 20,
    /* More cells' names than a designer would give modules of their own, in one file. */
    LEAST_CELLS_IN_LIBRARY = 16,
};

static const char *const FAMILIES[] = {"common", "ice40", "ecp5", "gowin", "xilinx", "intel"};

enum fit {
    FIT_NONE,
    FIT_BY_NAME, /* it lacks a port, which the simulator will say */
    FIT_WHOLE,
};

/* A cell with a name that users give their own modules too must have its ports named. */
static enum fit model_fit(const char *path, const struct sources *sources,
                          const struct instance *instance)
{
    struct scan scan;

    scan_open(&scan, sources, "");
    scan_file(&scan, path);

    const struct definition *model = scan.definitions;
    bool has_common_name = model && model->first->attribute;
    enum fit fit = model ? FIT_WHOLE : FIT_NONE;

    for (const struct association *connection = instance->connections;
         connection && fit == FIT_WHOLE; connection = connection->next) {
        if (connection->name ? !definition_port(model, connection->name) : has_common_name) {
            fit = has_common_name ? FIT_NONE : FIT_BY_NAME;
        }
    }
    scan_close(&scan);
    return fit;
}

bool models_locate(char *folder, struct error *error)
{
    return locate_shipped(folder, MODELS, error);
}

/* One model may serve a series: RAMB16_Sn has an n for each number after the first underscore. */
static void name_series(const char *module, char *series)
{
    const char *suffix = module + strcspn(module, "_");

    series[0] = '\0';
    for (const char *at = module; *at; at++) {
        if (at < suffix || !isdigit((unsigned char)*at)) {
            text_append(series, PATH_SIZE, "%c", *at);
        } else if (!isdigit((unsigned char)at[1])) {
            text_append(series, PATH_SIZE, "n");
        }
    }
}

static bool family_has(const char *folder, const char *family, const char *module, char *path)
{
    char series[PATH_SIZE];

    text_format(path, PATH_SIZE, "%s/%s/%s.v", folder, family, module);
    if (path_exists(path)) {
        return true;
    }
    name_series(module, series);
    text_format(path, PATH_SIZE, "%s/%s/%s.v", folder, family, series);
    return path_exists(path);
}

/* Families have different cells of one name, which their ports tell apart. */
bool model_find(const char *folder, const struct scan *scan, const struct instance *instance,
                char *path)
{
    enum fit best_fit = FIT_NONE;
    char candidate[PATH_SIZE];

    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        enum fit fit = family_has(folder, FAMILIES[i], instance->module, candidate)
                           ? model_fit(candidate, scan->sources, instance)
                           : FIT_NONE;

        if (fit > best_fit) {
            text_copy(path, PATH_SIZE, candidate);
            best_fit = fit;
        }
    }
    return best_fit != FIT_NONE;
}

bool models_are_in(const char *folder, const struct scan *scan, const struct verilog_file *file)
{
    char path[PATH_SIZE];
    int count = 0;

    for (const struct definition *definition = scan->definitions; definition;
         definition = definition->next) {
        for (size_t i = 0; definition->file == file && i < COUNT_OF(FAMILIES); i++) {
            if (family_has(folder, FAMILIES[i], definition->name, path)) {
                count++;
                break;
            }
        }
    }
    return count >= LEAST_CELLS_IN_LIBRARY;
}

static bool add_part(struct bytes *whole, const char *model, const char *name, struct error *error)
{
    char path[PATH_SIZE];
    size_t size = 0;
    char *part = path_beside(path, model, name, error)
                     ? file_read(path, MAX_MODEL_SIZE, &size, error)
                     : NULL;

    if (!part) {
        return false;
    }
    bytes_add(whole, part, size);
    free(part);
    return true;
}

/* Adds the text, with the module's name wherever that of its series stands. */
static void add_named(struct bytes *whole, const char *text, size_t length, const char *module)
{
    const char *end = text + length;
    char series[PATH_SIZE];

    name_series(module, series);
    for (const char *found; (found = memmem(text, (size_t)(end - text), series, strlen(series)));
         text = found + strlen(series)) {
        bytes_add(whole, text, (size_t)(found - text));
        bytes_add(whole, module, strlen(module));
    }
    bytes_add(whole, text, (size_t)(end - text));
}

/* Left to the simulator, an `include could find a user's file of the same name. */
char *model_text_read(const char *path, const char *module, struct error *error)
{
    struct bytes whole = {0};
    char *text = file_read(path, MAX_MODEL_SIZE, NULL, error);
    char *rest = text;
    bool ok = text != NULL;

    while (ok && rest) {
        char *directive = strstr(rest, INCLUDE);

        if (!directive) {
            add_named(&whole, rest, strlen(rest), module);
            break;
        }
        add_named(&whole, rest, (size_t)(directive - rest), module);
        rest = directive + strlen(INCLUDE);
        ok = add_part(&whole, path, strsep(&rest, "\""), error);
    }
    free(text);
    bytes_add(&whole, "", 1);
    ok = ok && (!whole.is_broken || FAIL_MEMORY(error));
    if (!ok) {
        bytes_free(&whole);
        return NULL;
    }
    return (char *)whole.data;
}
