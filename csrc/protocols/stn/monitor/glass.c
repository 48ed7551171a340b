#include "protocols/stn/monitor/glass.h"

#include <stdlib.h>
#include <string.h>

#include "protocols/stn/protocol.h"

enum {
    BYTE_DOTS = 8,
    GROUP_DOTS = STN_GROUP_PIXELS * CHANNELS,
    WHITE_DOTS = 7,
};

static int64_t bytes_of(const struct stn_glass *glass, int64_t pixels)
{
    return pixels / STN_GROUP_PIXELS * glass->dots;
}

static size_t frame_size(const struct stn_glass *glass)
{
    return (size_t)(bytes_of(glass, glass->width) * glass->height);
}

/* The ring has one more slot than it keeps, for the coming frame. */
static uint8_t *row_of(const struct stn_glass *glass, int64_t frame, int64_t y)
{
    int64_t slot = (glass->added - stn_glass_count(glass) + frame) % (glass->capacity + 1);

    return glass->frames + (size_t)slot * frame_size(glass) + y * bytes_of(glass, glass->width);
}

bool stn_glass_open(struct stn_glass *glass, const struct panel *panel)
{
    *glass = (struct stn_glass){.width = panel->width,
                                .height = panel->height,
                                .dots = panel->interface[STN_DOTS],
                                .capacity = panel->interface[STN_GREY_FRAMES]};
    glass->frames = calloc((size_t)glass->capacity + 1, frame_size(glass));
    return glass->frames != NULL;
}

void stn_glass_close(struct stn_glass *glass)
{
    free(glass->frames);
}

static uint8_t *coming_row(struct stn_glass *glass, int64_t y)
{
    return row_of(glass, stn_glass_count(glass), y);
}

void stn_glass_put_row(struct stn_glass *glass, int64_t y, const uint8_t *words, int64_t bits)
{
    uint8_t *row = coming_row(glass, y);
    int64_t bytes = bytes_of(glass, glass->width);

    if (bits == BYTE_DOTS) {
        memcpy(row, words, (size_t)bytes);
        return;
    }
    for (int64_t i = 0; i < bytes; i++) {
        row[i] = (uint8_t)(words[2 * i] | words[2 * i + 1] >> bits);
    }
}

void stn_glass_add(struct stn_glass *glass)
{
    glass->added++;
    memset(coming_row(glass, 0), 0, frame_size(glass));
}

void stn_glass_empty(struct stn_glass *glass)
{
    glass->added = 0;
    memset(coming_row(glass, 0), 0, frame_size(glass));
}

uint32_t stn_glass_group(const struct stn_glass *glass, int64_t frame, int64_t x, int64_t y)
{
    const uint8_t *bytes = row_of(glass, frame, y) + bytes_of(glass, x);
    uint32_t dots = 0;

    if (glass->dots == CHANNELS) {
        return (uint32_t)(bytes[0] << 2 * BYTE_DOTS | bytes[1] << BYTE_DOTS | bytes[2]);
    }
    for (int dot = 0; dot < BYTE_DOTS; dot++) {
        dots |= (uint32_t)(bytes[0] >> dot & 1) * WHITE_DOTS << CHANNELS * dot;
    }
    return dots;
}

static bool repeats_after(const struct stn_glass *glass, int64_t period)
{
    for (int64_t frame = period; frame < stn_glass_count(glass); frame++) {
        const uint8_t *earlier = row_of(glass, frame - period, 0);

        if (memcmp(row_of(glass, frame, 0), earlier, frame_size(glass)) != 0) {
            return false;
        }
    }
    return true;
}

int64_t stn_glass_period(const struct stn_glass *glass)
{
    int64_t period = 1;

    while (!repeats_after(glass, period)) {
        period++;
    }
    return period;
}

static void draw_group(const struct stn_glass *glass, int64_t count, const uint8_t *greys,
                       int64_t x, int64_t y, uint32_t *pixels)
{
    int64_t end = stn_glass_count(glass);
    uint32_t lit[GROUP_DOTS] = {0};

    for (int64_t frame = end - count; frame < end; frame++) {
        uint32_t dots = stn_glass_group(glass, frame, x, y);

        for (int dot = 0; dot < GROUP_DOTS; dot++) {
            lit[dot] += dots >> (GROUP_DOTS - 1 - dot) & 1;
        }
    }
    for (int dot = 0; dot < GROUP_DOTS; dot++) {
        uint32_t *pixel = &pixels[dot / CHANNELS];

        *pixel = (*pixel << CHANNEL_BITS | greys[lit[dot]]) & WHITE;
    }
}

void stn_glass_draw(const struct stn_glass *glass, int64_t count, struct image *image)
{
    uint8_t greys[STN_MAX_GREY_FRAMES + 1]; /* of a dot that is lit in so many frames */

    if (count <= 0) {
        return;
    }
    for (int64_t lit = 0; lit <= count; lit++) {
        greys[lit] = (uint8_t)((lit * CHANNEL_MAX + count / 2) / count);
    }
    for (int64_t y = 0; y < glass->height; y++) {
        for (int64_t x = 0; x < glass->width; x += STN_GROUP_PIXELS) {
            draw_group(glass, count, greys, x, y, image_row(image, y) + x);
        }
    }
}
