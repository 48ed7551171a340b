#include <string.h>

#include "check/map/match.h"
#include "core/text.h"
#include "support/harness.h"

enum {
    MAX_PORTS = 12,
};

/* A name with data in it has 8 bits. */
static const struct {
    const char *panel;
    const char *ports[MAX_PORTS];
    bool is_good;
    const char *result; /* the wired pins in the panel's order, or the error */
} CASES[] = {
    {"wf35",
     {"ssd1963_wr_n", "ssd1963_rs", "ssd1963_cs_n", "ssd1963_reset_n", "ssd1963_data"},
     true,
     "ssd1963_cs_n, ssd1963_wr_n, ssd1963_reset_n, ssd1963_rs, ssd1963_data[7:0]"},
    {"wf35",
     {"o_ST7789V_DC", "o_ST7789V_WRX", "lcd_data"},
     true,
     "o_ST7789V_WRX, o_ST7789V_DC, lcd_data[7:0]"},
    /* The converter's pins are not the panel's, even those that the panel lacks. */
    {"wf35",
     {"ili9341_cs", "ili9341_dc", "ili9341_wr", "ili9341_data", "ad7606_cs", "ad7606_rd",
      "ad7606_data", "spi0_cs"},
     true,
     "ili9341_cs, ili9341_wr, ili9341_dc, ili9341_data[7:0]"},
    {"wf35",
     {"wr_n", "rs", "data", "ft245_wr", "ft245_rd", "ft245_data"},
     true,
     "wr_n, rs, data[7:0]"},
    {"wf35", {"ssd1963_wr_n", "ssd1963_data", "select"}, false, "has a usual name for RS."},
    {"afv800480",
     {"lcd_clk", "lcd_de", "ov7670_pclk", "ov7670_hsync", "ov7670_vsync", "ov7670_reset"},
     true,
     "lcd_clk, lcd_de"},
    {"afv800480", {"at070_clk", "at070_de", "ov7670_vsync"}, true, "at070_clk, at070_de"},
    {"afv800480", {"lcd_clk", "lcd_de", "lcd2_clk", "lcd2_de"}, true, "lcd_clk, lcd_de"},
    {"afv800480", {"lcd_clk", "at070_de", "an430_de"}, false, "DE could be any of"},
    {"tcg084", {"dvi_clk", "dvi_hsync", "dvi_vsync"}, true, "dvi_clk, dvi_hsync, dvi_vsync"},
    {"tcg084",
     {"vga_clk", "vga_hs", "vga_vs", "dvi_hsync", "dvi_vsync", "dvi_de"},
     true,
     "vga_clk, vga_hs, vga_vs"},
};

static struct signal_list list_ports(const char *const *names, struct signal *signals)
{
    size_t count = 0;

    for (; count < MAX_PORTS && names[count]; count++) {
        bool is_bus = strstr(names[count], "data") != NULL;

        signals[count] = (struct signal){"",     names[count], is_bus ? 7 : 0, 0,
                                         is_bus, SIGNAL_LOGIC, SIGNAL_OUTPUT,  (int64_t)count};
    }
    return (struct signal_list){signals, count};
}

START_TEST(pins_are_named_after_the_part_that_is_the_panel)
{
    struct panel *panel = must_open(CASES[_i].panel);
    struct settings none = {0};
    struct pin_slots set = pin_slots_of_panel(panel, &none);
    struct signal signals[MAX_PORTS];
    struct match_request request = {.slots = &set,
                                    .signals = list_ports(CASES[_i].ports, signals),
                                    .side = MATCH_OUTPUTS,
                                    .map = &none,
                                    .flag = "--map"};
    struct error error = {0};
    struct match match;
    char wired[CAUSE_SIZE] = "";
    char name[CAUSE_SIZE];

    ck_assert_msg(match_pins(&request, &match, &error) == CASES[_i].is_good, "%s", error.cause);
    for (size_t i = 0; i < set.count; i++) {
        if (set.slots[i].mask & match.wiring.connected) {
            match_describe(&match, request.signals, set.slots[i].mask, name, sizeof name);
            text_list_add(wired, sizeof wired, name);
        }
    }
    if (CASES[_i].is_good) {
        ck_assert_str_eq(wired, CASES[_i].result);
    } else {
        ck_assert_msg(strstr(error.cause, CASES[_i].result), "%s", error.cause);
    }
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, pins_are_named_after_the_part_that_is_the_panel, CASES);
}
