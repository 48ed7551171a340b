/*
 * The four monitors. Each limit is the standard's figure with our tolerance, rounded outwards: 1 %
 * on the line rate and the lines, 2 % on the frame rate, and 5 % on a pulse.
 */
#include "limits/limit_case.h"
#include "support/vga_wave.h"

#define CASE(id, which, wave, at_limit, past_limit) \
    .row = id, .limit = which, .on = wave " " at_limit, .beyond = wave " " past_limit

/* A period is rounded down, so a rate is a whole picosecond too slow only two further on. */
#define RATE(id, knob, wave, least, most, others)                                                 \
    {CASE(id, LIMIT_MIN, wave knob "=" #least, "", "stretch=2ps"), .also = (others)},             \
    {                                                                                             \
        CASE(id, LIMIT_MAX, wave knob "=" #most, "stretch=1ps", "stretch=-1ps"), .also = (others) \
    }

#define LIMIT(id, which, knob, wave, at_limit, past_limit)                             \
    {                                                                                  \
        CASE(id, which, wave "unexpected=1", knob "=" #at_limit, knob "=" #past_limit) \
    }

#define RULES(wave)                                                        \
    {CASE("levels", RULE, wave, "blanking=undriven", "blanking=unknown")}, \
    {                                                                      \
        CASE("picture", RULE, wave, "lag=7ns", "lag=40ns")                 \
    }

static const struct limit_case VGA640[] = {
    RATE("fH", "line_rate", VGA640_WAVE, 31154Hz, 31784Hz, NULL),
    RATE("fV", "frame_rate", VGA640_WAVE, 58.74Hz, 61.14Hz, "fH"),
    LIMIT("tHS", LIMIT_MIN, "hsync_time", VGA640_WAVE, 3622ns, 3621999ps),
    LIMIT("tHS", LIMIT_MAX, "hsync_time", VGA640_WAVE, 4004ns, 4004001ps),
    LIMIT("tVS", LIMIT_MIN, "vsync_time", VGA640_WAVE, 60370ns, 60369999ps),
    LIMIT("tVS", LIMIT_MAX, "vsync_time", VGA640_WAVE, 66740ns, 66740001ps),
    LIMIT("lines", LIMIT_MIN, "vtotal", VGA640_WAVE, 520, 519),
    LIMIT("lines", LIMIT_MAX, "vtotal", VGA640_WAVE, 530, 531),
    LIMIT("lines", LIMIT_WARN_MIN, "vtotal", VGA640_WAVE, 525, 524),
    LIMIT("lines", LIMIT_WARN_MAX, "vtotal", VGA640_WAVE, 525, 526),
    LIMIT("blank.left", LIMIT_MIN, "hstart", VGA640_WAVE, 136, 135),
    LIMIT("blank.left", LIMIT_WARN_MIN, "hstart", VGA640_WAVE, 144, 143),
    LIMIT("blank.right", LIMIT_MIN, "hstart", VGA640_WAVE, 152, 153),
    LIMIT("blank.right", LIMIT_WARN_MIN, "hstart", VGA640_WAVE, 144, 145),
    LIMIT("blank.top", LIMIT_MIN, "vstart", VGA640_WAVE, 27, 26),
    LIMIT("blank.top", LIMIT_WARN_MIN, "vstart", VGA640_WAVE, 35, 34),
    LIMIT("blank.bottom", LIMIT_MIN, "vstart", VGA640_WAVE, 43, 44),
    LIMIT("blank.bottom", LIMIT_WARN_MIN, "vstart", VGA640_WAVE, 35, 36),
    RULES(VGA640_WAVE),
};

static const struct limit_case VGA800[] = {
    RATE("fH", "line_rate", VGA800_WAVE, 37500Hz, 38258Hz, NULL),
    RATE("fV", "frame_rate", VGA800_WAVE, 59.11Hz, 61.53Hz, "fH"),
    LIMIT("tHS", LIMIT_MIN, "hsync_time", VGA800_WAVE, 3040ns, 3039999ps),
    LIMIT("tHS", LIMIT_MAX, "hsync_time", VGA800_WAVE, 3360ns, 3360001ps),
    LIMIT("tVS", LIMIT_MIN, "vsync_time", VGA800_WAVE, 100320ns, 100319999ps),
    LIMIT("tVS", LIMIT_MAX, "vsync_time", VGA800_WAVE, 110880ns, 110880001ps),
    {CASE("lines", LIMIT_MIN, VGA800_WAVE "unexpected=1", "vtotal=622", "vtotal=621")},
    LIMIT("lines", LIMIT_MAX, "vtotal", VGA800_WAVE, 634, 635),
    LIMIT("lines", LIMIT_WARN_MIN, "vtotal", VGA800_WAVE, 628, 627),
    LIMIT("lines", LIMIT_WARN_MAX, "vtotal", VGA800_WAVE, 628, 629),
    LIMIT("blank.left", LIMIT_MIN, "hstart", VGA800_WAVE, 208, 207),
    LIMIT("blank.left", LIMIT_WARN_MIN, "hstart", VGA800_WAVE, 216, 215),
    LIMIT("blank.right", LIMIT_MIN, "hstart", VGA800_WAVE, 224, 225),
    LIMIT("blank.right", LIMIT_WARN_MIN, "hstart", VGA800_WAVE, 216, 217),
    LIMIT("blank.top", LIMIT_MIN, "vstart", VGA800_WAVE, 26, 25),
    LIMIT("blank.top", LIMIT_WARN_MIN, "vstart", VGA800_WAVE, 27, 26),
    LIMIT("blank.bottom", LIMIT_WARN_MIN, "vstart", VGA800_WAVE, 27, 28),
    RULES(VGA800_WAVE),
};

static const struct limit_case VGA1024[] = {
    RATE("fH", "line_rate", VGA1024_WAVE, 47879Hz, 48847Hz, NULL),
    RATE("fV", "frame_rate", VGA1024_WAVE, 58.80Hz, 61.21Hz, "fH"),
    LIMIT("tHS", LIMIT_MIN, "hsync_time", VGA1024_WAVE, 1987ns, 1986999ps),
    LIMIT("tHS", LIMIT_MAX, "hsync_time", VGA1024_WAVE, 2197ns, 2197001ps),
    LIMIT("tVS", LIMIT_MIN, "vsync_time", VGA1024_WAVE, 117850ns, 117849999ps),
    LIMIT("tVS", LIMIT_MAX, "vsync_time", VGA1024_WAVE, 130270ns, 130270001ps),
    {CASE("lines", LIMIT_MIN, VGA1024_WAVE "unexpected=1", "vtotal=798", "vtotal=797"),
     .also = "blank.bottom"},
    LIMIT("lines", LIMIT_MAX, "vtotal", VGA1024_WAVE, 814, 815),
    LIMIT("lines", LIMIT_WARN_MIN, "vtotal", VGA1024_WAVE, 806, 805),
    LIMIT("lines", LIMIT_WARN_MAX, "vtotal", VGA1024_WAVE, 806, 807),
    LIMIT("blank.left", LIMIT_MIN, "hstart", VGA1024_WAVE, 288, 287),
    LIMIT("blank.left", LIMIT_WARN_MIN, "hstart", VGA1024_WAVE, 296, 295),
    LIMIT("blank.right", LIMIT_MIN, "hstart", VGA1024_WAVE, 304, 305),
    LIMIT("blank.right", LIMIT_WARN_MIN, "hstart", VGA1024_WAVE, 296, 297),
    LIMIT("blank.top", LIMIT_MIN, "vstart", VGA1024_WAVE, 34, 33),
    LIMIT("blank.top", LIMIT_WARN_MIN, "vstart", VGA1024_WAVE, 35, 34),
    LIMIT("blank.bottom", LIMIT_MIN, "vstart", VGA1024_WAVE, 36, 37),
    LIMIT("blank.bottom", LIMIT_WARN_MIN, "vstart", VGA1024_WAVE, 35, 36),
    RULES(VGA1024_WAVE),
};

static const struct limit_case VGA1280[] = {
    RATE("fH", "line_rate", VGA1280_WAVE, 44550Hz, 45450Hz, NULL),
    RATE("fV", "frame_rate", VGA1280_WAVE, 58.80Hz, 61.20Hz, "fH"),
    LIMIT("tHS", LIMIT_MIN, "hsync_time", VGA1280_WAVE, 511ns, 510999ps),
    LIMIT("tHS", LIMIT_MAX, "hsync_time", VGA1280_WAVE, 566ns, 566001ps),
    LIMIT("tVS", LIMIT_MIN, "vsync_time", VGA1280_WAVE, 105550ns, 105549999ps),
    LIMIT("tVS", LIMIT_MAX, "vsync_time", VGA1280_WAVE, 116670ns, 116670001ps),
    {CASE("lines", LIMIT_MIN, VGA1280_WAVE "unexpected=1", "vtotal=743", "vtotal=742"),
     .also = "blank.bottom"},
    LIMIT("lines", LIMIT_MAX, "vtotal", VGA1280_WAVE, 757, 758),
    LIMIT("lines", LIMIT_WARN_MIN, "vtotal", VGA1280_WAVE, 750, 749),
    LIMIT("lines", LIMIT_WARN_MAX, "vtotal", VGA1280_WAVE, 750, 751),
    LIMIT("blank.left", LIMIT_MIN, "hstart", VGA1280_WAVE, 252, 251),
    LIMIT("blank.left", LIMIT_WARN_MIN, "hstart", VGA1280_WAVE, 260, 259),
    LIMIT("blank.right", LIMIT_MIN, "hstart", VGA1280_WAVE, 268, 269),
    LIMIT("blank.right", LIMIT_WARN_MIN, "hstart", VGA1280_WAVE, 260, 261),
    LIMIT("blank.top", LIMIT_MIN, "vstart", VGA1280_WAVE, 24, 23),
    LIMIT("blank.top", LIMIT_WARN_MIN, "vstart", VGA1280_WAVE, 25, 24),
    LIMIT("blank.bottom", LIMIT_MIN, "vstart", VGA1280_WAVE, 26, 27),
    LIMIT("blank.bottom", LIMIT_WARN_MIN, "vstart", VGA1280_WAVE, 25, 26),
    RULES(VGA1280_WAVE),
};

const struct limit_cases vga640x480_limits = {check_vga_wave, VGA640, COUNT_OF(VGA640)};
const struct limit_cases vga800x600_limits = {check_vga_wave, VGA800, COUNT_OF(VGA800)};
const struct limit_cases vga1024x768_limits = {check_vga_wave, VGA1024, COUNT_OF(VGA1024)};
const struct limit_cases vga1280x720_limits = {check_vga_wave, VGA1280, COUNT_OF(VGA1280)};
