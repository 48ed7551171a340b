#include "bench/memories/load.h"

#include <ctype.h>
#include <string.h>

#include "bench/cache.h"
#include "bench/harness.h"
#include "bench/memories/contents.h"
#include "bench/memories/search.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

/* These names, and those of the parameters below, are from sim/primitives/intel/altsyncram.v. */
#define MEMORY_MODULE "altsyncram"
#define STORE_INSTANCE "ram"
#define STORE_ARRAY "words"

enum {
    MAX_INDEX_BITS = 32,
    MAX_PATH_LENGTH = 255, /* of a name that Verilator takes for $readmemh */
};

static int64_t number_of(const struct cell *cell, const char *name)
{
    const struct parameter *parameter = cell_parameter(cell, name);

    return parameter && parameter->number > 0 && parameter->number <= INT32_MAX
               ? (int64_t)parameter->number
               : 0;
}

static bool save(const struct contents *contents, int64_t width, char *path, struct error *error)
{
    struct digest digest = {0};
    struct output output;
    struct shown shape;
    char folder[PATH_SIZE];

    text_format(shape.text, sizeof shape.text, "%d words of %d in %d", (int)contents->depth,
                (int)contents->width, (int)width);
    digest_add_text(&digest, shape.text);
    digest_add(&digest, contents->bits,
               (size_t)(contents->width * contents->depth / BYTE_BITS + 1));
    if (!cache_subfolder(folder, "memory", digest, error) ||
        !path_format(path, error, "%s/words", folder) || !output_open(&output, path, error)) {
        return false;
    }
    contents_write(contents, width, output.stream);
    return output_commit(&output, error);
}

static bool convert(const struct cell *cell, const struct recipe *recipe, char *copy,
                    struct error *error)
{
    int64_t word = number_of(cell, "WORD");
    int64_t file_width = larger(number_of(cell, "FILE_WIDTH"), 1);
    int64_t depth = word / file_width << smaller(number_of(cell, "INDEX_BITS"), MAX_INDEX_BITS);
    const struct parameter *name = cell_parameter(cell, "init_file");
    struct contents contents;
    char path[PATH_SIZE];
    bool ok = contents_open(&contents, file_width, depth, error) &&
              memory_file_find(recipe, "its init_file", name ? name->text : "", path, error);

    if (!ok) {
        char subject[PATH_SIZE];

        text_format(subject, sizeof subject, "the %s %s at %s", cell->module, cell->path,
                    cell->place);
        error_locate(error, (struct origin){0}, subject);
    }
    ok = ok && contents_read(&contents, path, error) && save(&contents, word, copy, error);
    contents_free(&contents);
    return ok;
}

static bool check_path(const char *path, bool needs_ascii, struct error *error)
{
    const char *at = path;

    while (*at && (!needs_ascii || isprint((unsigned char)*at))) {
        at++;
    }
    return (*at == '\0' && at - path <= MAX_PATH_LENGTH) ||
           FAIL_IN(error, path,
                   "the simulator cannot open this; set PANELSIM_CACHE to a folder with a short "
                   "path in ASCII");
}

bool memories_write_loads(FILE *harness, const struct dut *dut, const struct recipe *recipe,
                          bool needs_ascii, struct error *error)
{
    char copy[PATH_SIZE];
    char text[PATH_SIZE];

    for (size_t i = 0; i < dut->cell_count; i++) {
        const struct cell *cell = &dut->cells[i];

        if (strcmp(cell->module, MEMORY_MODULE) != 0 || !number_of(cell, "HAS_FILE")) {
            continue;
        }
        if (!convert(cell, recipe, copy, error) || !check_path(copy, needs_ascii, error)) {
            return false;
        }
        parameter_format(copy, text, sizeof text);
        fprintf(harness, "  initial $readmemh(%s, ", text);
        text_format(text, sizeof text, ".%s." STORE_INSTANCE, cell->path);
        harness_write_scope(harness, text);
        fputs("." STORE_ARRAY ");\n", harness);
    }
    return true;
}
