/*
 * Finds the variables that a compiled design never writes. Others may be given a value to start
 * with, as an FPGA does; these are undriven, and must stay unknown.
 */
#include <stdlib.h>
#include <string.h>

#include "bench/icarus/icarus.h"
#include "core/file.h"
#include "core/json.h"
#include "core/output.h"
#include "core/text.h"

#define SEPARATORS " \t,;\n"

enum {
    LABEL_SIZE = 64,
};

/* The program declares a scope, then its variables, and last its code. Each has a label. */
struct scan {
    json_t *scopes;    /* their paths, by label */
    json_t *variables; /* likewise, while none is seen to be written */
    json_t *written;
    const char *scope;
};

static void declare(const char *line, json_t *table, const char *label, const char *outer)
{
    const char *quote = strchr(line, '"');
    char path[PATH_SIZE];

    if (quote) {
        text_format(path, sizeof path, "%s%s%.*s", outer ? outer : "", outer ? "." : "",
                    (int)strcspn(quote + 1, "\""), quote + 1);
        json_object_set_new_nocheck(table, label, json_string_nocheck(path));
    }
}

/* S_1 .scope module, "name" "type" 2 3, 2 1, S_0; */
static void declare_scope(struct scan *scan, const char *line, const char *label)
{
    const char *last = strrchr(line, ' ') + 1;
    char outer[LABEL_SIZE];

    text_format(outer, sizeof outer, "%.*s", (int)strcspn(last, SEPARATORS), last);
    declare(line, scan->scopes, label, json_string_value(json_object_get(scan->scopes, outer)));
    scan->scope = json_string_value(json_object_get(scan->scopes, label));
}

/* Any instruction but a load may write the variables that it names. */
static void take_instruction(struct scan *scan, char *rest)
{
    if (strncmp(rest, "%load", strlen("%load")) == 0) {
        return;
    }
    while (rest) {
        const char *word = strsep(&rest, SEPARATORS "<>");

        if (word[0] == 'v') {
            json_object_set_new_nocheck(scan->written, word, json_true());
        }
    }
}

static void take_line(struct scan *scan, char *line)
{
    size_t length = strcspn(line, SEPARATORS);
    char *rest = line + length + strspn(line + length, SEPARATORS);
    char label[LABEL_SIZE];

    text_format(label, sizeof label, "%.*s", (int)length, line);
    if (rest[0] == '%') {
        take_instruction(scan, rest);
    } else if (length > 0 && strncmp(rest, ".scope ", strlen(".scope ")) == 0) {
        declare_scope(scan, rest, label);
    } else if (strncmp(rest, ".var", strlen(".var")) == 0 ||
               strncmp(rest, ".array ", strlen(".array ")) == 0) {
        declare(rest, scan->variables, label, scan->scope);
    }
}

static bool save(const struct scan *scan, const char *path, struct error *error)
{
    struct output output;
    const char *label;
    json_t *name;

    if (!output_open(&output, path, error)) {
        return false;
    }
    fputc('\n', output.stream);
    json_object_foreach (scan->variables, label, name) {
        if (!json_object_get(scan->written, label)) {
            fprintf(output.stream, "%s\n", json_string_value(name));
        }
    }
    return output_commit(&output, error);
}

bool icarus_list_unwritten(const struct icarus_dut *icarus, struct error *error)
{
    FILE *stream = file_open(icarus->program, error);
    char *line = NULL;
    size_t room = 0;

    if (!stream) {
        return false;
    }
    struct scan scan = {json_object(), json_object(), json_object(), NULL};
    while (getline(&line, &room, stream) > 0) {
        take_line(&scan, line);
    }
    free(line);
    fclose(stream);

    bool ok = save(&scan, icarus->unwritten, error);
    json_decref(scan.scopes);
    json_decref(scan.variables);
    json_decref(scan.written);
    return ok;
}
