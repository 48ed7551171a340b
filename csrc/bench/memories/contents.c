#include "bench/memories/contents.h"

#include <ctype.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_FILE_SIZE = 64 << 20,
    DIGIT_BITS = 4,
    FIRST_LETTER = 10,
};

bool contents_open(struct contents *contents, int64_t width, int64_t depth, struct error *error)
{
    *contents = (struct contents){width, depth, NULL};
    if (width < 1 || width > MAX_WORD_BITS || depth < 1 || depth > MAX_MEMORY_WORDS ||
        width * depth > MAX_MEMORY_BITS) {
        return FAIL(error,
                    "a memory of %" PRId64 " words of %" PRId64 " bits is beyond the limits of %d "
                    "words, %d bits a word and %d bits in all",
                    depth, width, MAX_MEMORY_WORDS, MAX_WORD_BITS, MAX_MEMORY_BITS);
    }
    contents->bits = calloc((size_t)(width * depth / BYTE_BITS + 1), 1);
    return contents->bits || FAIL_MEMORY(error);
}

void contents_free(struct contents *contents)
{
    free(contents->bits);
    contents->bits = NULL;
}

static unsigned bit_at(const unsigned char *bytes, int64_t index)
{
    return (unsigned)bytes[index / BYTE_BITS] >> index % BYTE_BITS & 1U;
}

void contents_set(struct contents *contents, int64_t address, const struct memory_word *word)
{
    for (int64_t bit = 0; address < contents->depth && bit < contents->width; bit++) {
        int64_t place = address * contents->width + bit;
        unsigned change = bit_at(contents->bits, place) ^ bit_at(word->bytes, bit);

        contents->bits[place / BYTE_BITS] ^= (unsigned char)(change << place % BYTE_BITS);
    }
}

static void write_word(const unsigned char *bits, int64_t first, int64_t width, FILE *stream)
{
    unsigned digit = 0;

    for (int64_t bit = width - 1; bit >= 0; bit--) {
        digit = digit << 1 | bit_at(bits, first + bit);
        if (bit % DIGIT_BITS == 0) {
            fputc("0123456789abcdef"[digit], stream);
            digit = 0;
        }
    }
    fputc('\n', stream);
}

void contents_write(const struct contents *contents, int64_t width, FILE *stream)
{
    for (int64_t first = 0; first + width <= contents->width * contents->depth; first += width) {
        write_word(contents->bits, first, width, stream);
    }
}

unsigned digit_value(char digit)
{
    if (isdigit((unsigned char)digit)) {
        return (unsigned)(digit - '0');
    }
    return isalpha((unsigned char)digit)
               ? (unsigned)(tolower((unsigned char)digit) - 'a' + FIRST_LETTER)
               : UINT_MAX;
}

static char *read_text(const char *path, struct error *error)
{
    size_t size = 0;
    char *bytes = file_read(path, MAX_FILE_SIZE, &size, error);
    char *text = bytes ? encoding_to_utf8(bytes, size, error) : NULL;

    if (bytes && !text) {
        error_locate(error, (struct origin){path, 0}, NULL);
    }
    free(bytes);
    return text;
}

bool contents_read(struct contents *contents, const char *path, struct error *error)
{
    const char *ending = strrchr(path_base_name(path), '.');
    bool is_hex = ending && text_same(ending, ".hex");

    if (!is_hex && !(ending && text_same(ending, ".mif"))) {
        return FAIL_IN(error, path, "an init_file must be a .mif or a .hex");
    }
    char *text = read_text(path, error);
    bool ok = text && (is_hex ? hex_parse : mif_parse)(contents, text, path, error);

    free(text);
    return ok;
}
