#include "check/diagnose/image_transform.h"

#include <stdlib.h>

#include "core/pixel.h"

#define DEPTH_565 UINT32_C(0xF8FCF8)

enum {
    MAX_SHIFT = 160,
    MAX_SLIP = 8,
    /* A move must put at least this many wrong pixels right to be believed. */
    MIN_EVIDENCE = 8,
    MIN_STRIDE_EVIDENCE = 64,
    /* The search for a shift gives up after reading the picture this often. */
    MAX_PASSES = 32,
};

static int64_t area_of(struct picture_pair pair)
{
    return (int64_t)image_pixel_count(pair.seen);
}

static bool differ(struct picture_pair pair, int64_t seen, int64_t expected)
{
    return ((pair.seen->pixels[seen] ^ pair.expected->pixels[expected]) & pair.depth) != 0;
}

static uint32_t reverse_bits(uint32_t pixel, uint32_t depth)
{
    uint32_t reversed = 0;

    for (int channel = 0; channel < CHANNELS; channel++) {
        int bits = __builtin_popcount(pixel_channel(depth, channel));
        int top = CHANNEL_BITS * (channel + 1) - 1;

        for (int bit = 0; bit < bits; bit++) {
            reversed |= (pixel >> (top - bit) & 1) << (top - bits + 1 + bit);
        }
    }
    return reversed;
}

static uint32_t recolour(uint32_t pixel, enum image_transform_kind kind, uint32_t depth)
{
    uint32_t word = pixel_pack(pixel, 16);

    switch (kind) {
    case TRANSFORM_RED_BLUE_SWAPPED:
        return swap_red_and_blue(pixel);
    case TRANSFORM_RED_GREEN_SWAPPED:
        return (pixel & 0xFF00) << 8 | (pixel >> 8 & 0xFF00) | (pixel & 0xFF);
    case TRANSFORM_GREEN_BLUE_SWAPPED:
        return (pixel & 0xFF0000) | (pixel & 0xFF) << 8 | (pixel >> 8 & 0xFF);
    case TRANSFORM_BYTES_SWAPPED:
        return pixel_unpack(word >> 8 | word << 8, 16);
    case TRANSFORM_INVERTED:
        return pixel ^ WHITE;
    case TRANSFORM_BITS_REVERSED:
        return reverse_bits(pixel, depth);
    default:
        return pixel;
    }
}

bool image_transform_holds(struct picture_pair pair, enum image_transform_kind kind)
{
    const struct image *seen = pair.seen;
    bool is_mirrored = kind == TRANSFORM_MIRRORED || kind == TRANSFORM_TURNED;
    bool is_upside_down = kind == TRANSFORM_UPSIDE_DOWN || kind == TRANSFORM_TURNED;
    /* Channels of different depths can be compared only in the bits that both have. */
    uint32_t depth = kind <= TRANSFORM_BYTES_SWAPPED
                         ? pair.depth & recolour(pair.depth, kind, WHITE)
                         : pair.depth;

    if (depth == 0 || (kind == TRANSFORM_BYTES_SWAPPED && (pair.depth & DEPTH_565) != DEPTH_565)) {
        return false;
    }
    for (int64_t y = 0; y < seen->height; y++) {
        const uint32_t *wanted =
            image_row(pair.expected, is_upside_down ? seen->height - 1 - y : y);

        for (int64_t x = 0; x < seen->width; x++) {
            uint32_t pixel = recolour(image_row(seen, y)[x], kind, depth);

            if ((pixel ^ wanted[is_mirrored ? seen->width - 1 - x : x]) & depth) {
                return false;
            }
        }
    }
    return true;
}

struct shift_search {
    struct picture_pair pair;
    int64_t budget;
    int64_t objector; /* the pixel that ruled out the last shift often rules out the next */
    int64_t mended;   /* by the last shift that held */
    bool is_plain;    /* where that one overlaps */
};

static bool try_shift(struct shift_search *search, int64_t right, int64_t down)
{
    struct picture_pair pair = search->pair;
    int64_t width = pair.seen->width;
    int64_t left = larger(0, right);
    int64_t end = width + smaller(0, right);
    int64_t top = larger(0, down);
    int64_t bottom = pair.seen->height + smaller(0, down);
    int64_t offset = down * width + right;
    int64_t x = search->objector % width;
    int64_t y = search->objector / width;

    if (x >= left && x < end && y >= top && y < bottom &&
        differ(pair, search->objector, search->objector - offset)) {
        return false;
    }
    search->mended = 0;
    search->is_plain = true;
    for (y = top; y < bottom; y++) {
        for (int64_t i = y * width + left; i < y * width + end; i++, search->budget--) {
            if (differ(pair, i, i - offset)) {
                search->objector = i;
                return false;
            }
            search->mended += differ(pair, i, i);
            search->is_plain &= !differ(pair, i, top * width + left - offset);
        }
    }
    return left < end && top < bottom;
}

bool image_transform_is_shifted(struct picture_pair pair, int64_t right, int64_t down)
{
    return try_shift(&(struct shift_search){.pair = pair}, right, down);
}

/* Counts the shifts of one length that hold. One that proves nothing counts as two. */
static int try_shifts(struct shift_search *search, int64_t length, struct image_transform *found)
{
    const struct image *seen = search->pair.seen;
    int64_t max_down = smaller(length, seen->height / 4);
    int count = 0;

    for (int64_t down = -max_down; down <= max_down && search->budget > 0; down++) {
        int64_t across = length - llabs(down);

        for (int64_t right = -across; right <= across; right += larger(1, 2 * across)) {
            if (across <= seen->width / 4 && try_shift(search, right, down)) {
                count += search->mended >= MIN_EVIDENCE && !search->is_plain ? 1 : 2;
                found->right = right;
                found->down = down;
            }
        }
    }
    return count;
}

static bool find_shift(struct picture_pair pair, struct image_transform *found)
{
    struct shift_search search = {pair, MAX_PASSES * area_of(pair), found->first_wrong, 0, false};
    int count = 0;

    for (int64_t length = 1; length <= MAX_SHIFT && count == 0; length++) {
        count = try_shifts(&search, length, found);
    }
    return count == 1 && search.budget > 0;
}

/* Whether the pixels from the first wrong one to `end` have moved, and all after it are right. */
static bool has_slipped(struct picture_pair pair, int64_t first, int64_t end, int64_t right)
{
    int64_t mended = 0;

    for (int64_t i = first + larger(0, right); i < end + smaller(0, right); i++) {
        if (differ(pair, i, i - right)) {
            return false;
        }
        mended += differ(pair, i, i);
    }
    for (int64_t i = end; i < area_of(pair); i++) {
        if (differ(pair, i, i)) {
            return false;
        }
    }
    return mended >= MIN_EVIDENCE;
}

static bool find_slip(struct picture_pair pair, struct image_transform *found)
{
    int64_t first = found->first_wrong;
    int64_t row_end = (first / pair.seen->width + 1) * pair.seen->width;

    for (int64_t count = 1; count <= MAX_SLIP; count++) {
        for (int is_row = 0; is_row <= 1; is_row++) {
            int64_t end = is_row ? row_end : area_of(pair);
            bool is_lost = has_slipped(pair, first, end, -count);
            bool is_added = has_slipped(pair, first, end, count);

            if (is_lost || is_added) {
                found->right = is_lost ? -count : count;
                found->down = 0;
                found->ends_with_row = is_row;
                found->is_exact =
                    first == 0 || (is_lost ? differ(pair, first - 1, first - 1 + count)
                                           : differ(pair, first - 1 + count, first - 1));
                return is_lost != is_added;
            }
        }
    }
    return false;
}

/*
 * A pipeline that is out of step shows the blanking at one side. A stream that is out of step from
 * its start shows the end of the row next door instead, and moving the controls would not mend it.
 */
static bool wraps_round(struct picture_pair pair, int64_t right)
{
    int64_t width = pair.seen->width;
    int64_t left = right > 0 ? 0 : width + right;
    uint32_t lit = 0;

    for (int64_t y = 1; y < pair.seen->height - 1; y++) {
        for (int64_t x = left; x < left + llabs(right); x++) {
            lit |= image_row(pair.seen, y)[x] & pair.depth;
        }
    }
    return lit != 0 && has_slipped(pair, 0, area_of(pair), right);
}

/* Whether each row has moved `right` further than the last. What lies past the end is not known. */
static bool has_stride(struct picture_pair pair, int64_t first, int64_t right, int64_t *budget)
{
    int64_t width = pair.seen->width;
    int64_t mended = 0;

    for (int64_t i = first; i < area_of(pair); i++, (*budget)--) {
        int64_t source = i - i / width * right;

        if (source >= area_of(pair)) {
            break;
        }
        if (differ(pair, i, source)) {
            return false;
        }
        mended += differ(pair, i, i);
    }
    return mended >= MIN_STRIDE_EVIDENCE;
}

/* The pixels before the first wrong one must fit too, but few strides get as far as that test. */
static bool find_stride(struct picture_pair pair, struct image_transform *found)
{
    int64_t width = pair.seen->width;
    int64_t budget = MAX_PASSES * area_of(pair);
    int count = 0;

    for (int64_t right = -width; right <= width / 2 && budget > 0; right++) {
        if (has_stride(pair, found->first_wrong, right, &budget) &&
            has_stride(pair, 0, right, &budget)) {
            found->right = right;
            found->down = 0;
            count++;
        }
    }
    return count == 1 && budget > 0;
}

/* For a picture that no change of colour, mirror or shift explains. */
static enum image_transform_kind find_stream_fault(struct picture_pair pair,
                                                   struct image_transform *found)
{
    if (find_slip(pair, found)) {
        return TRANSFORM_SLIPPED;
    }
    return find_stride(pair, found) ? TRANSFORM_STRIDE : TRANSFORM_NOTHING;
}

static bool is_plain(const struct image *image, uint32_t depth)
{
    for (size_t i = 1; i < image_pixel_count(image); i++) {
        if ((image->pixels[i] ^ image->pixels[0]) & depth) {
            return false;
        }
    }
    return true;
}

struct image_transform image_transform_find(struct picture_pair pair)
{
    struct image_transform found = {.kind = TRANSFORM_NOTHING};
    /* A black screen is not a white one inverted. */
    enum image_transform_kind end =
        is_plain(pair.seen, pair.depth) ? TRANSFORM_INVERTED : TRANSFORM_SHIFTED;
    int count = 0;

    while (found.first_wrong < area_of(pair) &&
           !differ(pair, found.first_wrong, found.first_wrong)) {
        found.first_wrong++;
    }
    if (found.first_wrong == area_of(pair)) {
        return found;
    }
    for (enum image_transform_kind kind = 0; kind < end; kind++) {
        /* A picture that is the same upside down is turned whenever it is mirrored. */
        bool is_implied = kind == TRANSFORM_TURNED &&
                          (found.kind == TRANSFORM_MIRRORED || found.kind == TRANSFORM_UPSIDE_DOWN);

        if (!is_implied && image_transform_holds(pair, kind)) {
            found.kind = kind;
            count++;
        }
    }
    if (end == TRANSFORM_SHIFTED && find_shift(pair, &found)) {
        found.kind = TRANSFORM_SHIFTED;
        count++;
    }
    if (end == TRANSFORM_SHIFTED && count == 0) {
        found.kind = find_stream_fault(pair, &found);
    }
    found.kind = count > 1 ? TRANSFORM_NOTHING : found.kind;
    if (found.kind == TRANSFORM_SHIFTED && found.down == 0 && wraps_round(pair, found.right)) {
        return (struct image_transform){TRANSFORM_SLIPPED, found.right, .is_exact = true};
    }
    return found;
}

struct box image_transform_wrong_box(struct picture_pair pair)
{
    struct box box = {0};

    for (int64_t i = 0; i < area_of(pair); i++) {
        if (differ(pair, i, i)) {
            box_add(&box, i % pair.seen->width, i / pair.seen->width);
        }
    }
    return box;
}

static bool row_matches(struct picture_pair pair, int64_t seen, int64_t expected)
{
    int64_t width = pair.seen->width;

    if (expected < 0 || expected >= pair.seen->height) {
        return false;
    }
    for (int64_t x = 0; x < width; x++) {
        if (differ(pair, seen * width + x, expected * width + x)) {
            return false;
        }
    }
    return true;
}

int64_t image_transform_wrong_rows(struct picture_pair pair, int64_t down)
{
    int64_t rows = 0;

    for (int64_t y = 0; y < pair.seen->height; y++) {
        rows += !row_matches(pair, y, y) && !row_matches(pair, y, y - down);
    }
    return rows;
}
