#include "core/json.h"

#include <math.h>

#include "core/output.h"
#include "core/text.h"

#define LARGEST_EXACT_INTEGER 9e15

enum {
    SIGNIFICANT_DIGITS = 12,
};

json_t *json_of_text(const char *text)
{
    char printable[4 * PATH_SIZE];

    if (!text || text[0] == '\0') {
        return json_null();
    }
    json_t *string = json_string(text);
    if (string) {
        return string;
    }
    text_printable(printable, sizeof printable, text);
    return json_string(printable);
}

json_t *json_of_number(double number)
{
    if (!isfinite(number)) {
        return json_null();
    }
    if (number == floor(number) && fabs(number) < LARGEST_EXACT_INTEGER) {
        return json_integer((json_int_t)number);
    }
    return json_real(number);
}

bool json_print(json_t *json, FILE *stream, struct error *error)
{
    if (!json) {
        return FAIL_MEMORY(error);
    }
    /* A failed write shows in the stream's error flag, which its owner checks. */
    json_dumpf(json, stream, JSON_INDENT(2) | JSON_REAL_PRECISION(SIGNIFICANT_DIGITS));
    fputc('\n', stream);
    json_decref(json);
    return true;
}

bool json_save(json_t *json, const char *path, struct error *error)
{
    struct output output;

    if (!output_open(&output, path, error)) {
        json_decref(json);
        return false;
    }
    if (!json_print(json, output.stream, error)) {
        output_abandon(&output);
        return false;
    }
    return output_commit(&output, error);
}
