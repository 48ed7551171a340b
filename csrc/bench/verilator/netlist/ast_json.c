/*
 * Each object is a node, and the objects in its lists are its children. A JSON library will not
 * do: a design nests without end, and Verilator writes some bytes in octal, as C would.
 */
#include <ctype.h>
#include <string.h>

#include "bench/verilator/netlist/ast.h"
#include "core/file.h"
#include "core/text.h"

enum {
    KEY_SIZE = 48,
    OCTAL = 8,
    OCTAL_DIGITS = 3,
};

static const struct ast_spelling SPELLINGS[] = {
    {"name", AST_NAME},
    {"addr", AST_ID},
    {"loc", AST_LOCATION},
    {"dtypep", AST_TYPE},
    {"origName", AST_SOURCE_NAME},
    {"refDTypep", AST_INNER_TYPE},
    {"modp", AST_DEFINITION},
    {"direction", AST_DIRECTION},
    {"modVarp", AST_PORT_KEY},
    {"isParam", AST_IS_PARAMETER},
    {"dotted", AST_DOTTED},
    {"range", AST_RANGE},
    {"declRange", AST_RANGE},
    {"filename", AST_FILE_NAME},
    {0},
};

struct reader {
    struct ast_tree *tree;
    FILE *stream;
    char key[KEY_SIZE];
    bool has_key; /* a value is due */
    char text[PATH_SIZE];
};

/* Of an escaped letter, such as a new line's, only the letter stays. */
static int read_escape(FILE *stream)
{
    int byte = getc(stream);

    if (!isdigit(byte)) {
        return byte;
    }
    byte -= '0';
    for (int digit = 1; digit < OCTAL_DIGITS; digit++) {
        byte = byte * OCTAL + getc(stream) - '0';
    }
    return byte;
}

static void read_text(struct reader *reader)
{
    size_t length = 0;

    for (int byte; (byte = getc_unlocked(reader->stream)) != EOF && byte != '"';) {
        reader->text[length] = (char)(byte == '\\' ? read_escape(reader->stream) : byte);
        length += length + 1 < sizeof reader->text;
    }
    reader->text[length] = '\0';
}

static void take_value(struct reader *reader, const char *text)
{
    if (reader->has_key && strcmp(reader->key, "type") == 0) {
        ast_set_kind(reader->tree, text);
    } else if (reader->has_key) {
        ast_set(reader->tree, SPELLINGS, reader->key, text);
    }
    reader->has_key = false;
}

/* An object that is a key's value, as each source file is, takes the key as its kind and id. */
static void open_object(struct reader *reader)
{
    ast_open(reader->tree);
    if (reader->has_key) {
        ast_set_kind(reader->tree, reader->key);
        ast_set(reader->tree, SPELLINGS, "addr", reader->key);
    }
    reader->has_key = false;
}

static void take_byte(struct reader *reader, int byte)
{
    switch (byte) {
    case '"':
        read_text(reader);
        take_value(reader, reader->text);
        break;
    case ':':
        text_copy(reader->key, sizeof reader->key, reader->text);
        reader->has_key = true;
        break;
    case 't':
        take_value(reader, "true");
        break;
    case '{':
        open_object(reader);
        break;
    case '}':
        ast_close(reader->tree);
        break;
    case '[':
    case ',':
        reader->has_key = false;
        break;
    default:
        break;
    }
}

bool ast_read_json(struct ast_tree *tree, const char *path, struct error *error)
{
    struct reader reader = {.tree = tree, .stream = file_open(path, error)};

    if (!reader.stream) {
        return false;
    }
    for (int byte; (byte = getc_unlocked(reader.stream)) != EOF;) {
        take_byte(&reader, byte);
    }
    fclose(reader.stream);
    if (tree->lacks_memory) {
        return FAIL_MEMORY(error);
    }
    return tree->depth == 0 || FAIL(error, "cannot read Verilator's JSON: it is cut short");
}
