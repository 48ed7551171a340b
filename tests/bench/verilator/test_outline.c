/* The Verilator of Debian 12 writes no JSON, so the tests of users' designs read only XML. */
#include <stdio.h>
#include <stdlib.h>

#include "bench/verilator/build/outline.h"
#include "check/map/expression.h"
#include "core/text.h"
#include "support/playback.h"

#define STRUCT_CASE SOURCE_DIR "/tests/fuzz/cases/outline/struct.json"

static json_t *must_outline(const char *path)
{
    struct netlist netlist = netlist_new();
    struct error error;

    ck_assert_msg(netlist_read_json(&netlist, path, path, &error), "%s", error.cause);

    json_t *outline = outline_new(&netlist, &error);
    netlist_free(&netlist);
    return outline;
}

static void describe(struct signal_list list, char *text, size_t size)
{
    static const char *const DIRECTIONS[] = {"", " in", " out", " inout"};
    char name[PATH_SIZE];

    for (const struct signal *signal = list.signals; signal < list.signals + list.count; signal++) {
        signal_format_name(signal, "", name, sizeof name);
        text_append(text, size, signal->kind == SIGNAL_LOGIC ? "%s%s %d:%d\n" : "%s%s\n", name,
                    DIRECTIONS[signal->direction], signal->left, signal->right);
    }
}

START_TEST(json_gives_ports_fields_and_elements)
{
    json_t *outline = must_outline(STRUCT_CASE);
    struct arena arena = {0};
    struct signal_list signals;
    struct error error;
    char text[CAUSE_SIZE] = "";

    ck_assert(outline_signals(outline, &arena, &signals, &error));
    describe(signals, text, sizeof text);
    ck_assert_str_eq(text, "clk in 0:0\n"
                           "pad inout 0:0\n"
                           "video out 12:0\n"
                           "lcd.video 12:0\n"
                           "lcd.video.hs 0:0\n"
                           "lcd.video.rg 11:0\n"
                           "lcd.u.taps\n"
                           "lcd.u.taps[1] 7:2\n"
                           "lcd.u.taps[2] 7:2\n"
                           "lcd.vague\n"
                           "lcd.vague.a\n"
                           "lcd.link.de 0:0\n");
    ck_assert_str_eq(netlist_text(outline, "top"), "lcd");
    /* The bytes C3 and A9, each as a character. */
    ck_assert_str_eq(json_string_value(json_array_get(json_object_get(outline, "files"), 0)),
                     "d\u00C3\u00A9/a.sv");
    json_decref(outline);
    arena_free(&arena);
}

START_TEST(behaviour_may_nest_deeper_than_a_json_library_allows)
{
    enum {
        LEVELS = 5000
    };
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);

    fputs("{\"modulesp\": [{\"type\":\"MODULE\", \"stmtsp\": [", stream);
    for (int i = 0; i < 2 * LEVELS; i++) {
        fputs(i < LEVELS ? "{\"elsesp\": [" : "]}", stream);
    }
    fputs(", {\"type\":\"VAR\", \"name\":\"after\", \"direction\":\"INPUT\"}]}]}", stream);
    fclose(stream);

    json_t *outline = must_outline(scratch_file(text, size));
    ck_assert_uint_eq(json_array_size(json_object_get(outline, "signals")), 1);
    json_decref(outline);
    free(text);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, json_gives_ports_fields_and_elements);
    tcase_add_test(tests, behaviour_may_nest_deeper_than_a_json_library_allows);
}
