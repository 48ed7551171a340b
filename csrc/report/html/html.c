#include "report/html/html.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "core/text.h"

#include "page_style.inc"

enum {
    BASE64_BYTES = 3,
    BASE64_DIGITS = 4,
    BASE64_BITS = 6,
    GROUPS_AT_ONCE = 4096,
};

#define POLICY "default-src 'none'; img-src data:; style-src 'unsafe-inline'"

/* XML allows no control characters but white space, and not U+FFFE or U+FFFF. */
static bool is_allowed(const char *text, size_t size)
{
    if (size == 1) {
        return !iscntrl((unsigned char)*text) || *text == '\n' || *text == '\t';
    }
    return size > 0 && strncmp(text, "\xEF\xBF\xBE", size) != 0 &&
           strncmp(text, "\xEF\xBF\xBF", size) != 0;
}

static void write_escaped(FILE *stream, const char *text)
{
    while (*text) {
        size_t size = text_character_size(text);

        if (!is_allowed(text, size)) {
            fputs(TEXT_REPLACEMENT, stream);
        } else if (strchr("<>&\"'", *text)) {
            fprintf(stream, "&#%d;", *text);
        } else {
            fwrite(text, 1, size, stream);
        }
        text += size > 0 ? size : 1;
    }
}

static void write_argument(FILE *stream, const char *conversion, va_list *arguments)
{
    char last = conversion[strlen(conversion) - 1];

    if (last == 's') {
        write_escaped(stream, va_arg(*arguments, const char *));
    } else if (last == '%') {
        fputc('%', stream);
    } else if (last == 'f' || last == 'g') {
        double number = va_arg(*arguments, double);

        fprintf(stream, conversion, number);
    } else if (strchr(conversion, 'z')) {
        fprintf(stream, "%zu", va_arg(*arguments, size_t));
    } else if (strchr(conversion, 'l')) {
        fprintf(stream, "%" PRId64, va_arg(*arguments, int64_t));
    } else {
        fprintf(stream, conversion, va_arg(*arguments, int));
    }
}

void html(FILE *stream, const char *format, ...)
{
    char conversion[NAME_SIZE];
    va_list arguments;

    va_start(arguments, format);
    while (*format) {
        size_t length = strcspn(format, "%");

        if (length > 0) {
            fwrite(format, 1, length, stream);
        } else {
            length = strcspn(format + 1, "sdufgX%") + 2;
            text_format(conversion, sizeof conversion, "%.*s", (int)length, format);
            write_argument(stream, conversion, &arguments);
        }
        format += length;
    }
    va_end(arguments);
}

void html_link_target(FILE *stream, const char *path)
{
    for (const unsigned char *byte = (const unsigned char *)path; *byte; byte++) {
        fprintf(stream, isalnum(*byte) || strchr("/-_.", *byte) ? "%c" : "%%%02X", *byte);
    }
}

/* `bytes` has room to be padded to whole groups. */
static void write_base64(FILE *stream, unsigned char *bytes, size_t size)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    char text[GROUPS_AT_ONCE * BASE64_DIGITS];
    size_t padding = (BASE64_BYTES - size % BASE64_BYTES) % BASE64_BYTES;
    size_t length = 0;

    memset(bytes + size, 0, padding);
    for (size_t i = 0; i < size; i += BASE64_BYTES) {
        unsigned group = (unsigned)(bytes[i] << 16 | bytes[i + 1] << 8 | bytes[i + 2]);

        for (int digit = BASE64_DIGITS - 1; digit >= 0; digit--) {
            text[length++] = DIGITS[group >> (BASE64_BITS * digit) & (BIT(BASE64_BITS) - 1)];
        }
    }
    memset(text + length - padding, '=', padding);
    fwrite(text, 1, length, stream);
}

bool html_embed_png(FILE *stream, const char *path, struct error *error)
{
    unsigned char bytes[GROUPS_AT_ONCE * BASE64_BYTES];
    FILE *file = file_open(path, error);
    size_t size;

    if (!file) {
        return false;
    }
    fputs("data:image/png;base64,", stream);
    while ((size = fread(bytes, 1, sizeof bytes, file)) > 0) {
        write_base64(stream, bytes, size);
    }
    bool ok = !ferror(file) || FAIL_IN(error, path, "cannot read: %s", strerror(errno));
    fclose(file);
    return ok;
}

void html_count(FILE *stream, size_t count, const char *status)
{
    if (count > 0) {
        html(stream, "<span class='chip %s'>%zu %s</span>", status, count, status);
    }
}

bool html_begin(struct output *output, const char *path, const char *verdict, const char *title,
                struct error *error)
{
    if (!output_open(output, path, error)) {
        return false;
    }
    html(output->stream,
         "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
         "<meta name=viewport content='width=device-width, initial-scale=1'>\n"
         "<meta http-equiv=Content-Security-Policy content=\"" POLICY "\">\n"
         "<title>%s: %s</title>\n<style>\n",
         title, verdict);
    fwrite(BUILTIN_FILES[0].bytes, 1, BUILTIN_FILES[0].size, output->stream);
    html(output->stream, "</style>\n<header><span class='verdict %s'>%s</span><div><h1>%s</h1>\n",
         verdict, verdict, title);
    return true;
}

bool html_end(struct output *output, struct error *error)
{
    fputs("<footer>Written by panelsim " PANELSIM_VERSION
          ". Frames, lines and coordinates count from 0.</footer>\n</html>\n",
          output->stream);
    return output_commit(output, error);
}

static struct words words_for_number(double number)
{
    struct words words;

    /* Adding zero turns -0 into 0. */
    text_format(words.text, sizeof words.text, "%s%.6g", number < 0 ? "−" : "", fabs(number) + 0.0);
    return words;
}

struct words words_for_range(const struct check *check, double low, double high)
{
    struct words words = words_for_number(low);

    if (strcmp(words.text, words_for_number(high).text) != 0) {
        text_append(words.text, sizeof words.text, " to %s", words_for_number(high).text);
    }
    text_append(words.text, sizeof words.text, "%s%s", check->unit[0] ? " " : "", check->unit);
    if (strcmp(check->unit, "line") == 0 && fabs(high) != 1) {
        text_append(words.text, sizeof words.text, "s");
    }
    return words;
}
