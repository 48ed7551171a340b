/* Data that is right but for the way in which its dots are put on the bus. */
#include <inttypes.h>
#include <stdlib.h>

#include "protocols/stn/monitor/raster.h"

enum {
    NIBBLE_BITS = 4,
    GROUP_DOTS = STN_GROUP_PIXELS * CHANNELS,
};

/* Which dot of a row the design has put in each place. It is outside the row if none. */
typedef int64_t (*dot_source)(int64_t place, struct stn_packing packing);

static int64_t pins_reversed(int64_t place, struct stn_packing packing)
{
    return place ^ (packing.bits - 1);
}

static int64_t nibbles_swapped(int64_t place, struct stn_packing packing)
{
    (void)packing;
    return place ^ NIBBLE_BITS;
}

static int64_t bytes_reversed(int64_t place, struct stn_packing packing)
{
    return packing.bits == NIBBLE_BITS ? place ^ (BYTE_BITS - 1) : place;
}

static int64_t bytes_swapped(int64_t place, struct stn_packing packing)
{
    (void)packing;
    return place ^ BYTE_BITS;
}

static int64_t word_bytes_reversed(int64_t place, struct stn_packing packing)
{
    (void)packing;
    return place ^ (3 * BYTE_BITS);
}

static int64_t group_bytes_reversed(int64_t place, struct stn_packing packing)
{
    int64_t byte = place % GROUP_DOTS / BYTE_BITS;

    return packing.dots == CHANNELS ? place + (CHANNELS - 1 - 2 * byte) * BYTE_BITS : place;
}

static int64_t byte_for_each_colour(int64_t place, struct stn_packing packing)
{
    int64_t within = place % GROUP_DOTS;
    int64_t dot = within % BYTE_BITS * CHANNELS + within / BYTE_BITS;

    return packing.dots == CHANNELS ? place - within + dot : place;
}

static int64_t clock_late(int64_t place, struct stn_packing packing)
{
    return place - packing.bits;
}

static int64_t clock_early(int64_t place, struct stn_packing packing)
{
    return place + packing.bits;
}

static const struct mistake {
    dot_source source;
    const char *kind;
    const char *headline;
    const char *fix;
} MISTAKES[] = {
    {pins_reversed, "reversed-bits", "The data bus is reversed",
     "Put the leftmost dot of each clock on the top data pin."},
    {nibbles_swapped, "mispacked-data", "The halves of each byte are swapped",
     "Send the left four dots of each byte first, or on the top four pins."},
    {bytes_reversed, "reversed-bits", "The dots of each byte are in reverse order",
     "Send the leftmost dot of each byte first, on the top data pin."},
    {bytes_swapped, "mispacked-data", "Each two bytes are swapped",
     "Send the left byte of each 16-bit word first."},
    {word_bytes_reversed, "mispacked-data", "The bytes of each 32-bit word are in reverse order",
     "Send the left byte of each word first."},
    {group_bytes_reversed, "mispacked-data",
     "The three bytes of each eight pixels are in reverse order",
     "Send the byte that starts with the first pixel's red first."},
    {byte_for_each_colour, "mispacked-data", "Each byte holds one colour of eight pixels",
     "Send the dots in the order in which they lie: R1 G1 B1 R2 G2 B2 R3 G3, then B3 and on."},
    {clock_late, "mispacked-data", "The data is one shift clock late",
     "Have the first dots of a line on the pins before its first shift clock falls."},
    {clock_early, "mispacked-data", "The data is one shift clock early",
     "Hold the first dots of a line on the pins until its first shift clock has fallen."},
};

static int64_t dot_at(const uint32_t *row, int64_t place, struct stn_packing packing)
{
    return pixel_channel(row[place / packing.dots], (int)(CHANNELS - 1 - place % packing.dots));
}

/* Whether the mistake accounts for every dot, and the dots that it moves are why they are wrong. */
static bool explains(const struct diagnosis_context *diagnosis, dot_source source)
{
    const struct screen *screen = diagnosis->screen;
    struct stn_packing packing = stn_packing_of(diagnosis->panel);
    int64_t allowed = screen->tolerance * CHANNEL_MAX / MILLION;
    int64_t dots = screen->kept.width * packing.dots;
    bool mends = false;

    for (int64_t y = 0; y < screen->kept.height; y++) {
        const uint32_t *expected = image_row(screen->expected, y);

        for (int64_t place = 0; place < dots; place++) {
            int64_t seen = dot_at(image_row(&screen->kept, y), place, packing);
            int64_t from = source(place, packing);

            if (from < 0 || from >= dots) {
                continue;
            }
            if (llabs(seen - dot_at(expected, from, packing)) > allowed) {
                return false;
            }
            mends = mends || llabs(seen - dot_at(expected, place, packing)) > allowed;
        }
    }
    return mends;
}

void stn_diagnose_packing(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);
    const struct mistake *found = NULL;
    size_t count = 0;

    /* The fix would spoil any frame that is right. */
    for (size_t i = 0; check && check->violations >= check->count && i < COUNT_OF(MISTAKES); i++) {
        if (explains(diagnosis, MISTAKES[i].source)) {
            found = &MISTAKES[i];
            count++;
        }
    }
    if (count == 1) {
        cause_add(diagnosis->result, found->kind, check, "%s", found->headline);
        cause_evidence(diagnosis->result, "With that undone, the picture matches.");
        cause_fix(diagnosis->result, "%s", found->fix);
    }
}

/* A line of another packing's length. */
static const char *packing_with(int64_t clocks, int64_t width)
{
    static const struct {
        struct stn_packing packing;
        const char *words;
    } PACKINGS[] = {
        {{1, 1}, "one pixel"},
        {{NIBBLE_BITS, 1}, "four monochrome pixels"},
        {{BYTE_BITS, 1}, "eight monochrome pixels"},
        {{NIBBLE_BITS, CHANNELS}, "four colour dots"},
        {{BYTE_BITS, CHANNELS}, "eight colour dots"},
        {{2 * CHANNELS, CHANNELS}, "two whole pixels"},
    };

    for (size_t i = 0; i < COUNT_OF(PACKINGS); i++) {
        if (stn_line_clocks(PACKINGS[i].packing, width) == clocks) {
            return PACKINGS[i].words;
        }
    }
    return NULL;
}

void stn_diagnose_line_clocks(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, STN_LINE_CLOCKS);
    const struct meter *clocks = &diagnosis->meters[STN_LINE_CLOCKS];
    const struct panel *panel = diagnosis->panel;
    struct result *result = diagnosis->result;
    int64_t wanted = stn_line_clocks(stn_packing_of(panel), panel->width);
    const char *sent = packing_with(clocks->least, panel->width);

    if (!check || !meter_is_steady(clocks) || !sent || clocks->least == wanted) {
        return;
    }
    cause_add(result, "mispacked-data", check, "Each shift clock seems to carry %s", sent);
    cause_evidence(result, "A line has %" PRId64 " clocks for its %" PRId64 " pixels.",
                   clocks->least, panel->width);
    cause_fix(result, "Put %s in each, so that a line has %" PRId64 ".",
              packing_with(wanted, panel->width), wanted);
    cause_fold_all(result, BIT(QUANTITY_PICTURE));
}
