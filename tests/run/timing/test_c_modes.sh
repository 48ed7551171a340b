#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"
# shellcheck source=tests/run/timing/modes.sh
source "$(dirname "$0")/modes.sh"

PORCHES='.hsync_pulse_width = 4, .hsync_back_porch = 43, .hsync_front_porch = 8,
    .vsync_pulse_width = 10, .vsync_back_porch = 12, .vsync_front_porch = 5'

# esp BEFORE WIDTH [AFTER]: writes lcd.c, with h_res on the third line after BEFORE.
esp() {
    cat >lcd.c <<END
$1
void start(void) {
    esp_lcd_rgb_panel_config_t config = { .data_gpio_nums = {1, 2, 3}, .flags.fb_in_psram = true,
        .timings = { .pclk_hz = 9 * 1000 * 1000, .h_res = $2, .v_res = 272, $PORCHES } };
    ${3:-}
}
END
}

test_an_esp_idf_flag_that_is_left_out_is_zero() {
    esp '#include "missing.h"' 480
    reads_as '0 0 1 1' --mode lcd.c
    lacks err "not given"
    esp '' 480 'config.timings.flags.pclk_active_neg = true; config.timings.flags.vsync_idle_low = 1;'
    reads_as '0 1 1 0' --mode lcd.c
    reads_as '1 0 0 1' --mode ".pclk_hz = 9e6, .h_res = 480, .v_res = 272, $PORCHES,
        .flags = {.hsync_idle_low = 1, .de_idle_high = 1, .pclk_idle_high = 1},"
}

test_the_ltdc_counts_from_the_sync_less_one() {
    cat >main.c <<'END'
#define HSYNC ((uint16_t)4) /* .AccumulatedHBP = 1; */
static void init(LTDC_HandleTypeDef *h)
{
  h->Init.HSPolarity = LTDC_HSPOLARITY_AH;
  h->Init.DEPolarity = LTDC_DEPOLARITY_AL;
  h->Init.PCPolarity = LTDC_PCPOLARITY_IIPC;
  h->Init.HorizontalSync = HSYNC - 1U;
  h->Init.VerticalSync = 9;
  h->Init.AccumulatedHBP = h->Init.HorizontalSync + 43;
  h->Init.AccumulatedVBP = 21;
  h->Init.AccumulatedActiveW = 526;
  h->Init.AccumulatedActiveH = 293;
  h->Init.TotalWidth = 534;
  h->Init.TotalHeigh = 298;
  if (HAL_LTDC_Init(h) != HAL_OK) { puts("h->Init.TotalWidth = 1;"); }
}
END
    reads_as '1 0 1 0' --mode main.c --clock 9MHz
    is_refused "a horizontal porch comes out as -2" --mode "$(sed s/534/524/ main.c)" --clock 9MHz
    is_refused "HSPolarity must be" --mode "$(sed s/LTDC_HSPOLARITY_AH/1/ main.c)" --clock 9MHz
    is_refused "sets no TotalHeigh" --mode "$(sed /298/d main.c)" --clock 9MHz
}

test_a_linux_driver_gives_each_of_its_modes() {
    cat >panel.c <<'END'
static const struct drm_display_mode first = {
    .clock = 9000, .hdisplay = 480, .hsync_start = 480 + 8, .hsync_end = 480 + 8 + 4,
    .htotal = 480 + 8 + 4 + 43, .vdisplay = 272, .vsync_start = 277, .vsync_end = 287, .vtotal = 299,
    .flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NVSYNC,
};
static const struct panel_desc a = {
    .modes = &first, .bus_flags = DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE };
static const struct display_timing second = {
    .pixelclock = { 5000000, 9000000, 12000000 }, .hactive = { 480, 480, 480 },
    .hfront_porch = { 2, 8, 75 }, .hback_porch = { 3, 43, 50 }, .hsync_len = { .typ = 4 },
    .vactive = { 272, 272, 272 }, .vfront_porch = { 2, 5, 37 }, .vback_porch = { 2, 12, 14 },
    .vsync_len = { 1, 10, 11 }, .flags = DISPLAY_FLAGS_VSYNC_HIGH | DISPLAY_FLAGS_PIXDATA_NEGEDGE };
static const struct drm_display_mode more[] = {
    { DRM_MODE("a", DRM_MODE_TYPE_DRIVER, 9000, 480, 488, 492, 535, 0, 272, 277, 287, 299, 0, 0) },
    { DRM_MODE("b", 0, 9000, 480, 488, 492, 535, 0, 272, 277, 287, 299, 0, DRM_MODE_FLAG_INTERLACE) },
};
END
    is_refused "first (line 2), second (line 9), more[0] (line 14), more[1] (line 15)" --mode panel.c
    reads_as '1 0 0 0' --mode panel.c --display first
    lacks err "not given"
    reads_as '0 1 1 0' --mode panel.c --display second
    has err "HSYNC's polarity, DE's polarity."
    reads_as '0 0 1 1' --mode panel.c --display 'more[0]'
    is_refused "panel.c:15: cannot check a mode whose flags ask for interlace" --mode panel.c --display 15
    echo 'struct panel_desc b = { .modes = &first, .bus_flags = DRM_BUS_FLAG_DE_LOW };' >>panel.c
    reads_as '1 0 0 1' --mode panel.c --display first
    has err "the clock's edge."
}

test_an_expression_has_the_value_that_gcc_gives_it() {
    local expression head='#include <stdint.h>
#define TWICE(x) ((x) * 2)
#define LOOSE 400 + 40
#define JOIN(a, b) a ## b
#define PICK(first, ...) (first + TWICE(__VA_ARGS__))
enum { BASE = 0x100 };
static const int EXTRA = 017;'
    for expression in '1000 - 300 - 200 / 3 * 2' 'LOOSE * 2' 'TWICE(TWICE(LOOSE))' 'JOIN(4, 80)' \
        '1 << 8 + 1 | 5 & 6 ^ 1' '2 > 1 && !(3 <= 2) ? BASE + EXTRA : 9' '-7 / 2 + -7 % 4 + 500' \
        '(uint32_t)(6.5f * 75)' '~-481' '1000UL >> 1' '3 != 3 || 2 >= 3 ? 100 : 200' 'PICK(1, 50)' \
        '7 / 2.0 * 100'; do
        echo "$head
            int printf(const char *, ...); int main(void) { printf(\"%d\", (int)($expression)); }" |
            gcc -w -x c - -o program
        esp "$head" "$expression"
        numbers --mode lcd.c
        equals "$(cut -d ' ' -f 2 numbers)" "$(./program)"
    done
}

test_a_macro_comes_from_a_header_or_a_flag() {
    esp '#include "../board/lcd.h"' WIDTH
    is_refused "lcd.c:4: h_res: WIDTH is not known" --mode lcd.c
    reads_as '0 0 1 1' --mode lcd.c -D WIDTH=480
    mkdir headers
    printf '#ifndef LCD_H\n#define LCD_H\n#define WIDTH \\\n 480\n#endif\n' >headers/lcd.h
    reads_as '0 0 1 1' --mode lcd.c -I headers
}

test_an_initialiser_may_be_a_macro() {
    echo "#define TIMING(hz) { .pclk_hz = hz, .h_res = 800, .v_res = 272, ${PORCHES/$'\n'/} }" >timing.h
    echo 'void f(void) { config_t c = { .timings = TIMING(9000000), .hsync_gpio_num = 1 };
        c.timings.h_res = 480; }' >lcd.c
    is_refused "lcd.c:1: timings: TIMING is not known" --mode lcd.c
    sed -i '1i #include "timing.h"' lcd.c
    reads_as '0 0 1 1' --mode lcd.c
    sed -i 's/(hz)/()/; s/= hz/= 9000000/; s/800/480/' timing.h
    reads_as '0 0 1 1' --mode timing.h
}

test_an_if_that_decides_a_value_is_never_guessed() {
    esp $'#ifdef BIG\n#define WIDTH 800\n#elif SMALL\n#define WIDTH 480\n#else\n#define WIDTH 480\n#endif' WIDTH
    is_refused "lcd.c:10: h_res: it depends on the #if on line 1 of lcd.c" --mode lcd.c
    reads_as '0 0 1 1' --mode lcd.c -D SMALL
    reads_as '0 0 1 1' --mode lcd.c -U BIG
    numbers --mode lcd.c -D BIG
    has numbers "9000000 800 "
    is_refused "depends on the #if" --mode lcd.c -D ANOTHER
    esp $'#ifndef WIDTH\n#define WIDTH 480\n#endif' WIDTH
    is_refused "whether WIDTH is defined" --mode lcd.c
    esp '' $'480\n#if WIDE\n+ 320\n#endif\n'
    is_refused "depends on the #if on line 5" --mode lcd.c
    esp '' 480 $'\n#if CONFIG_NEG\nconfig.timings.flags.pclk_active_neg = 1;\n#endif'
    is_refused "pclk_active_neg: it depends on the #if on line 7" --mode lcd.c
}

test_an_if_that_decides_nothing_does_no_harm() {
    esp $'#define KIND 2\n#if 0\nit\'s prose\n#elif KIND == 2 && defined(KIND)\n#define WIDTH 480\n#else\n#define WIDTH 1\n#endif\n#if SUPPORTED' WIDTH
    is_refused "lcd.c:9: this #if has no #endif" --mode lcd.c
    echo '#endif' >>lcd.c
    reads_as '0 0 1 1' --mode lcd.c
}

test_what_is_settled_only_at_run_time_is_refused() {
    esp '' 480 'if (wide) config.timings.h_res = 800;'
    is_refused "lcd.c:6: h_res: the mode depends on the 'if' on line 6" --mode lcd.c
    esp '' 480 'config.timings.h_res += 1;'
    is_refused "changed as the program runs" --mode lcd.c
    esp '' 480 '} void other(void) { config.timings.h_res = 800;'
    is_refused "it is 800 here, and 480 on line 4" --mode lcd.c
    esp 'int width = 480;' width
    is_refused "width, which line 1 sets, is not one constant" --mode lcd.c
    esp '' '480, MORE_FIELDS'
    is_refused "cannot tell which field 'MORE_FIELDS' sets" --mode lcd.c
    is_refused "is never closed" --mode "t = { .pclk_hz = 9e6, .h_res = 480, .v_res = 272, $PORCHES"
}

test_an_expression_that_cannot_end_is_refused() {
    esp 'const int A = B; const int B = A;' A
    is_refused "depends on itself" --mode lcd.c
    esp '' '480 / 0'
    is_refused "divided by zero" --mode lcd.c
    esp '' '(uint8_t)480'
    is_refused "480 does not fit in uint8_t" --mode lcd.c
}

test_what_is_written_compiles() {
    local fields='unsigned pclk_hz, h_res, v_res, hsync_pulse_width, hsync_back_porch, hsync_front_porch,
        vsync_pulse_width, vsync_back_porch, vsync_front_porch;
        struct { unsigned hsync_idle_low : 1, vsync_idle_low : 1, de_idle_high : 1, pclk_active_neg : 1; } flags;'
    echo "typedef struct { $fields } esp_lcd_rgb_timing_t; $(panelsim timing afv800480 --format esp-idf)
        int main() { return lcd_timing.h_res != 800; }" | g++ -std=c++20 -Wall -Werror -x c++ - -o program
    ./program
}

run_tests
