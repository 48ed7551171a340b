/* The Verilator of Debian 12 writes no JSON, so the tests of users' designs read only XML. */
#include <stdlib.h>

#include "bench/verilator/netlist/cone.h"
#include "bench/verilator/netlist/outline.h"
#include "check/map/expression.h"
#include "core/text.h"
#include "support/harness.h"
#include "support/playback.h"

#define STRUCT_CASE SOURCE_DIR "/tests/fuzz/cases/outline/struct.json"

static void must_read(struct netlist *netlist, const char *path)
{
    struct error error;

    ck_assert_msg(ast_read_json(&netlist->tree, path, &error) && netlist_elaborate(netlist, &error),
                  "%s", error.cause);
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
    struct netlist netlist = {0};
    struct outline outline = {0};
    struct error error;
    char text[CAUSE_SIZE] = "";

    must_read(&netlist, STRUCT_CASE);
    ck_assert(outline_fill(&outline, &netlist, &error));
    describe(outline.signals, text, sizeof text);
    ck_assert_str_eq(text, "clk in 0:0\n"
                           "pad inout 0:0\n"
                           "video out 12:0\n"
                           "lcd.clk 0:0\n"
                           "lcd.pad 0:0\n"
                           "lcd.video 12:0\n"
                           "lcd.video.hs 0:0\n"
                           "lcd.video.rg 11:0\n"
                           "lcd.g[0].u.o 0:0\n"
                           "lcd.g[0].u.taps\n"
                           "lcd.g[0].u.taps[1] 7:2\n"
                           "lcd.g[0].u.taps[2] 7:2\n");
    outline_free(&outline);
    netlist_free(&netlist);
}

START_TEST(json_gives_the_delay_behind_a_port_and_its_place)
{
    struct netlist netlist = {0};
    struct cone cone;
    struct error error;
    char place[PATH_SIZE];

    must_read(&netlist, STRUCT_CASE);
    ck_assert(cone_open(&cone, &netlist, &error));
    cone_add(&cone, scope_variable(&netlist, netlist.top, "video"), (struct bit_span){0, 1});
    ck_assert(cone_grow(&cone, &error) && !cone.delay);
    cone_add(&cone, scope_variable(&netlist, netlist.top, "pad"), (struct bit_span){0, 1});
    ck_assert(cone_grow(&cone, &error) && cone.net_delay);
    ck_assert_str_eq(ast_file_of(&netlist.tree, cone.net_delay), "d\xC3\xA9/a.sv");
    ast_locate(&netlist.tree, cone.net_delay, place, sizeof place);
    ck_assert_str_eq(place, "a.sv:7");
    cone_close(&cone);
    netlist_free(&netlist);
}

START_TEST(what_nests_too_deep_to_follow_leaves_the_netlist_partial)
{
    enum {
        LEVELS = 5000
    };
    struct netlist netlist = {0};
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);

    fputs("{\"type\":\"NETLIST\", \"modulesp\": [{\"type\":\"MODULE\", \"stmtsp\": [", stream);
    for (int i = 0; i < 2 * LEVELS; i++) {
        fputs(i < LEVELS ? "{\"type\":\"IF\", \"elsesp\": [" : "]}", stream);
    }
    fputs(", {\"type\":\"VAR\", \"name\":\"after\", \"direction\":\"INPUT\"}]}]}", stream);
    fclose(stream);

    must_read(&netlist, scratch_file(text, size));
    ck_assert(netlist.is_partial);
    ck_assert_ptr_nonnull(scope_variable(&netlist, netlist.top, "after"));
    netlist_free(&netlist);
    free(text);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, json_gives_ports_fields_and_elements);
    tcase_add_test(tests, json_gives_the_delay_behind_a_port_and_its_place);
    tcase_add_test(tests, what_nests_too_deep_to_follow_leaves_the_netlist_partial);
}
