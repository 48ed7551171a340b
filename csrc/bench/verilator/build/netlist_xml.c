#include <expat.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/netlist.h"
#include "core/file.h"

enum {
    CHUNK_SIZE = 64 << 10,
    /* <verilator_xml><netlist><module> */
    UNIT_DEPTH = 3,
};

struct reader {
    struct netlist *netlist;
    json_t *open_type;
    int open_type_depth;
    int depth;
    /* Flattening leaves one module, and each interface beside it. */
    bool is_in_module;
    bool is_in_interface;
};

static json_t *object_of(const char *element, const char **attributes)
{
    json_t *object = json_pack("{s:s, s:[]}", "element", element, "members");

    for (; *attributes; attributes += 2) {
        json_object_set_new(object, attributes[0], json_string(attributes[1]));
    }
    return object;
}

/* An array's range is two constants inside it, such as 32'sh1f. */
static void add_to_type(json_t *type, const char *element, json_t *object)
{
    const char *hex = strchr(netlist_text(object, "name"), 'h');

    if (strcmp(element, "memberdtype") == 0) {
        json_array_append(json_object_get(type, "members"), object);
    } else if (strcmp(element, "const") == 0 && hex &&
               strstr(netlist_text(type, "element"), "array")) {
        json_object_set_new(type, json_object_get(type, "left") ? "right" : "left",
                            json_sprintf("%" PRId32, (int32_t)strtoul(hex + 1, NULL, 16)));
    }
}

static bool is_variable_at(const struct reader *reader, const char *element)
{
    if (reader->is_in_interface) {
        return strcmp(element, "varscope") == 0;
    }
    return reader->is_in_module && reader->depth == UNIT_DEPTH + 1 && strcmp(element, "var") == 0;
}

static void start_element(void *context, const char *element, const char **attributes)
{
    struct reader *reader = context;
    struct netlist *netlist = reader->netlist;

    if (++reader->depth == UNIT_DEPTH) {
        reader->is_in_module = strcmp(element, "module") == 0;
        reader->is_in_interface = strcmp(element, "iface") == 0;
    }
    bool is_variable = is_variable_at(reader, element);
    bool is_file = strcmp(element, "file") == 0;

    if (!is_variable && !is_file && !reader->open_type && !strstr(element, "dtype")) {
        return;
    }
    json_t *object = object_of(element, attributes);
    if (reader->open_type) {
        add_to_type(reader->open_type, element, object);
    } else if (is_file) {
        json_array_append(netlist->files, json_object_get(object, "filename"));
    } else if (!is_variable) {
        json_object_set(netlist->types, netlist_text(object, "id"), object);
        reader->open_type = object;
        reader->open_type_depth = reader->depth;
    } else {
        json_array_append(netlist->variables, object);
    }
    json_decref(object);
}

static void end_element(void *context, const char *element)
{
    struct reader *reader = context;

    (void)element;
    if (reader->depth-- == reader->open_type_depth) {
        reader->open_type = NULL;
    }
}

static bool parse(struct reader *reader, FILE *stream, struct error *error)
{
    XML_Parser parser = XML_ParserCreate("ISO-8859-1");
    char chunk[CHUNK_SIZE];
    bool ok = parser || FAIL_MEMORY(error);

    if (ok) {
        XML_SetUserData(parser, reader);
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

bool netlist_read_xml(struct netlist *netlist, const char *path, struct error *error)
{
    FILE *stream = file_open(path, error);

    if (!stream) {
        return false;
    }
    bool ok = parse(&(struct reader){.netlist = netlist}, stream, error);
    fclose(stream);
    return ok;
}
