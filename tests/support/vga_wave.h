/* A monitor's waveforms, in time. It shares no timing code with the model or the RTL. */
#ifndef TESTS_SUPPORT_VGA_WAVE_H
#define TESTS_SUPPORT_VGA_WAVE_H

#include "support/harness.h"

/* The standards' modes, to which a test appends the knobs that it changes; see vga_wave.c. */
#define VGA640_WAVE "clock=25.175MHz htotal=800 hsync=96 hstart=144 vtotal=525 vsync=2 vstart=35 "
#define VGA800_WAVE \
    "clock=40MHz htotal=1056 hsync=128 hstart=216 vtotal=628 vsync=4 vstart=27 high=syncs "
#define VGA1024_WAVE "clock=65MHz htotal=1344 hsync=136 hstart=296 vtotal=806 vsync=6 vstart=35 "
#define VGA1280_WAVE \
    "clock=74.25MHz htotal=1650 hsync=40 hstart=260 vtotal=750 vsync=5 vstart=25 high=syncs "

/* Checks the waveform against its own noise picture. The result is valid until the next call. */
const struct result *check_vga_wave(const struct panel *panel, const char *knobs);

#endif
