#include "check/map/name.h"
#include "support/harness.h"

static const struct {
    const char *panel;
    const char *name;
    const char *pin; /* NULL if it is none of them */
    enum name_fit fit;
} NAMES[] = {
    {"afv800480", "lcd_hs", "HS", NAME_USUAL},
    {"afv800480", "o_hsync", "HS", NAME_USUAL},
    {"afv800480", "H_SYNC_N", "HS", NAME_USUAL},
    {"afv800480", "vgahsync", "HS", NAME_USUAL},
    {"afv800480", "io_vga_vSync", "VS", NAME_USUAL},
    {"afv800480", "hsync_q", "HS", NAME_INTERNAL},
    {"afv800480", "hsync_i", NULL, NAME_UNRELATED},
    {"afv800480", "hsync_count", NULL, NAME_UNRELATED},
    {"afv800480", "de_n", NULL, NAME_UNRELATED},
    {"afv800480", "VGA_BLANK_N", "DE", NAME_USUAL},
    {"afv800480", "vga_r", "R", NAME_USUAL},
    {"afv800480", "LCD_B7", "B", NAME_USUAL},
    {"afv800480", "LCD_CLK", "DCLK", NAME_USUAL},
    {"afv800480", "clk", "DCLK", NAME_VAGUE},
    {"afv800480", "clk_en", NULL, NAME_UNRELATED},
    {"afv800480", "rst_n", "RESET", NAME_VAGUE},
    {"afv800480", "tft_rst_n", "RESET", NAME_USUAL},
    {"afv800480", "u_lcd/lcd_de", "DE", NAME_USUAL},
    {"afv800480", "design_1_i/axi_vid_0/inst/u_timing/u_out/hs", "HS", NAME_USUAL},
    {"afv800480", "lcd/clk", "DCLK", NAME_USUAL},
    {"afv800480", "u_lcd/rst", "RESET", NAME_VAGUE},
    {"afv800480", "hs/count", NULL, NAME_UNRELATED},
    {"afv800480", "tft_lcd_hs", "HS", NAME_USUAL},
    {"afv800480", "LCD_HYNC", "HS", NAME_USUAL},
    {"afv800480", "LCD43_DE", "DE", NAME_NUMBERED},
    {"afv800480", "lcd_4_3_clk", "DCLK", NAME_NUMBERED},
    {"afv800480", "panel0_vs", "VS", NAME_NUMBERED},
    {"afv800480", "lcd7_r3", "R", NAME_NUMBERED},
    {"afv800480", "lcd_de_2", NULL, NAME_UNRELATED},
    {"afv800480", "lcd1602_en", NULL, NAME_UNRELATED},
    {"afv800480", "cam0_vsync", NULL, NAME_UNRELATED},
    {"wf35", "RD/WR", NULL, NAME_UNRELATED},
    {"wf35", "lcd_d/c", "RS", NAME_USUAL},
    {"wf35", "wr_n", "WR", NAME_USUAL},
    {"wf35", "nWR", "WR", NAME_USUAL},
    {"wf35", "CSX", "CS", NAME_USUAL},
    {"wf35", "/RD", "RD", NAME_USUAL},
    {"wf35", "lcd_dc", "RS", NAME_USUAL},
    {"wf35", "D/C", "RS", NAME_USUAL},
    {"tm9616", "lcd_cs_no", "CS", NAME_USUAL},
    {"afv800480", "sdl_de", "DE", NAME_USUAL},
    {"tm9616", "cs1_n", "CS", NAME_USUAL},
    {"kcg062", "FPFRAME", "FRM", NAME_USUAL},
    {"kcg062", "FPLINE", "LOAD", NAME_USUAL},
    {"kcg062", "FPSHIFT", "CP", NAME_USUAL},
    {"kcg062", "cl1", "LOAD", NAME_USUAL},
    {"kcg062", "CL2", "CP", NAME_USUAL},
    {"kcg062", "lcd_flm_o", "FRM", NAME_USUAL},
};

START_TEST(a_name_suits_its_pin_and_no_other)
{
    struct panel *panel = must_open(NAMES[_i].panel);
    struct pin_slots set = pin_slots_of_panel(panel, &(struct settings){0});
    struct words words = name_split(NAMES[_i].name);

    for (size_t i = 0; i < set.count; i++) {
        bool is_meant = NAMES[_i].pin && strcmp(set.slots[i].name, NAMES[_i].pin) == 0;
        enum name_fit fit = name_match(&words, &set.slots[i], false).fit;

        ck_assert_msg(fit == (is_meant ? NAMES[_i].fit : NAME_UNRELATED), "%s has fit %d for %s",
                      NAMES[_i].name, fit, set.slots[i].name);
    }
    panel_free(panel);
}
END_TEST

START_TEST(a_reset_is_known_with_its_level)
{
    bool level = false;

    ck_assert(name_is_reset("sys_rst", &level) && level);
    ck_assert(name_is_reset("rst_ni", &level) && !level);
    ck_assert(name_is_reset("aresetn", &level) && !level);
    ck_assert(!name_is_reset("lcd_rst", &level));
    ck_assert(!name_is_reset("rst_count", &level));
    ck_assert(name_mentions_reset("Reset_Button") && name_mentions_reset("res_n"));
    ck_assert(!name_mentions_reset("first_line") && !name_mentions_reset("preset"));
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_name_suits_its_pin_and_no_other, NAMES);
    tcase_add_test(tests, a_reset_is_known_with_its_level);
}
