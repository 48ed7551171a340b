#include <expat.h>
#include <string.h>

#include "bench/verilator/netlist/ast.h"
#include "core/encoding.h"
#include "core/file.h"

enum {
    CHUNK_SIZE = 64 << 10,
};

static const struct ast_spelling SPELLINGS[] = {
    {"name", AST_NAME},
    {"loc", AST_LOCATION},
    {"dtype_id", AST_TYPE},
    {"id", AST_ID},
    {"origName", AST_SOURCE_NAME},
    {"sub_dtype_id", AST_INNER_TYPE},
    {"defName", AST_DEFINITION},
    {"dir", AST_DIRECTION},
    {"pinIndex", AST_PORT_KEY},
    {"portIndex", AST_PORT_KEY},
    {"param", AST_IS_PARAMETER},
    {"localparam", AST_IS_PARAMETER},
    {"dotted", AST_DOTTED},
    {"left", AST_LEFT},
    {"right", AST_RIGHT},
    {"filename", AST_FILE_NAME},
    {0},
};

static void start_element(void *context, const char *element, const char **attributes)
{
    char bytes[PATH_SIZE];

    ast_open(context);
    ast_set_kind(context, element);
    for (; *attributes; attributes += 2) {
        encoding_to_bytes(attributes[1], bytes, sizeof bytes);
        ast_set(context, SPELLINGS, attributes[0], bytes);
    }
}

static void end_element(void *context, const char *element)
{
    (void)element;
    ast_close(context);
}

/* Any bytes may be in a path, so each is read as a character. */
static bool parse(struct ast_tree *tree, FILE *stream, struct error *error)
{
    XML_Parser parser = XML_ParserCreate("ISO-8859-1");
    char chunk[CHUNK_SIZE];
    bool ok = parser || FAIL_MEMORY(error);

    if (ok) {
        XML_SetUserData(parser, tree);
        XML_SetElementHandler(parser, start_element, end_element);
    }
    for (size_t size = 1; ok && size > 0;) {
        size = fread(chunk, 1, sizeof chunk, stream);
        if (XML_Parse(parser, chunk, (int)size, size == 0) != XML_STATUS_OK) {
            ok = FAIL(error, "cannot read Verilator's XML: %s",
                      XML_ErrorString(XML_GetErrorCode(parser)));
        }
    }
    XML_ParserFree(parser);
    return ok;
}

bool ast_read_xml(struct ast_tree *tree, const char *path, struct error *error)
{
    FILE *stream = file_open(path, error);

    if (!stream) {
        return false;
    }
    bool ok = parse(tree, stream, error);
    fclose(stream);
    return ok && (!tree->lacks_memory || FAIL_MEMORY(error));
}
