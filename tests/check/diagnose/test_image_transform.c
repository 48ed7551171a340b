/* Pictures spoilt in one way, and whether that way is found. */
#include "check/diagnose/image_transform.h"
#include "support/harness.h"

enum {
    WIDTH = 64,
    HEIGHT = 32,
    AREA = WIDTH * HEIGHT,
};

/* A place outside the picture is black. */
typedef uint32_t painter(int x, int y);

static uint32_t noise(int x, int y)
{
    uint32_t hash = (uint32_t)(y * WIDTH + x + 1) * UINT32_C(2654435761);

    return x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT ? 0 : (hash ^ hash >> 13) * 40503 & WHITE;
}

/* White, yellow, cyan and so on to black: mirrored, they are their own negative. */
static uint32_t bars(int x, int y)
{
    static const uint32_t BARS[] = {0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00,
                                    0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};

    return x < 0 || y < 0 ? 0 : BARS[x * 8 / WIDTH];
}

static uint32_t noise_at(int index)
{
    return noise(index % WIDTH, index / WIDTH);
}

#define PAINTER(name, pixel)           \
    static uint32_t name(int x, int y) \
    {                                  \
        (void)x;                       \
        (void)y;                       \
        return pixel;                  \
    }

PAINTER(white, WHITE)
PAINTER(black, 0)
PAINTER(bgr, __builtin_bswap32(noise(x, y)) >> 8)
PAINTER(mirrored, noise(WIDTH - 1 - x, y))
PAINTER(upside_down, noise(x, HEIGHT - 1 - y))
PAINTER(turned, noise(WIDTH - 1 - x, HEIGHT - 1 - y))
PAINTER(late, noise(x - 2, y))
PAINTER(early_and_low, noise(x + 3, y - 1))
PAINTER(late_and_spoilt, x == 40 && y == 20 ? 0 : late(x, y))
PAINTER(late_and_bgr, bgr(x - 2, y))
PAINTER(one_lost, noise_at(y *WIDTH + x + (y * WIDTH + x >= 100)))
PAINTER(one_added, noise_at(y *WIDTH + x - (y * WIDTH + x >= 100)))
PAINTER(lost_in_row, noise(x + (y == 3 && x >= 10), y))
PAINTER(two_apart, noise_at(y *WIDTH + x + (y * WIDTH + x >= 100) + (y > 9)))
PAINTER(late_bars, bars(x - 2, y))
PAINTER(low_bars, bars(x, y - 1))
PAINTER(mirrored_bars, bars(WIDTH - 1 - x, y))
PAINTER(ramp, (uint32_t)(x % 2 ? 0x80C0E0 : 0x102030))
PAINTER(ramp_reversed, (uint32_t)(x % 2 ? 0x010307 : 0x08040C))

static const struct {
    painter *expected;
    painter *seen;
    enum image_transform_kind kind;
    int right;
    int down;
} CASES[] = {
    {noise, bgr, TRANSFORM_RED_BLUE_SWAPPED, 0, 0},
    {ramp, ramp_reversed, TRANSFORM_BITS_REVERSED, 0, 0},
    {noise, mirrored, TRANSFORM_MIRRORED, 0, 0},
    {noise, upside_down, TRANSFORM_UPSIDE_DOWN, 0, 0},
    {noise, turned, TRANSFORM_TURNED, 0, 0},
    {noise, late, TRANSFORM_SHIFTED, 2, 0},
    {noise, early_and_low, TRANSFORM_SHIFTED, -3, 1},
    {bars, late_bars, TRANSFORM_SHIFTED, 2, 0},
    {noise, one_lost, TRANSFORM_SLIPPED, -1, 0},
    {noise, one_added, TRANSFORM_SLIPPED, 1, 0},
    {noise, lost_in_row, TRANSFORM_SLIPPED, -1, 0},
    /* Two faults, or a picture that would look the same with another fault. */
    {noise, noise, TRANSFORM_NOTHING, 0, 0},
    {noise, late_and_spoilt, TRANSFORM_NOTHING, 0, 0},
    {noise, late_and_bgr, TRANSFORM_NOTHING, 0, 0},
    {noise, two_apart, TRANSFORM_NOTHING, 0, 0},
    {bars, mirrored_bars, TRANSFORM_NOTHING, 0, 0},
    {bars, low_bars, TRANSFORM_NOTHING, 0, 0},
    {white, black, TRANSFORM_NOTHING, 0, 0},
};

START_TEST(test_likeness)
{
    static uint32_t seen[AREA];
    static uint32_t expected[AREA];

    for (int i = 0; i < AREA; i++) {
        seen[i] = CASES[_i].seen(i % WIDTH, i / WIDTH);
        expected[i] = CASES[_i].expected(i % WIDTH, i / WIDTH);
    }
    struct image_transform found = image_transform_find((struct picture_pair){
        &(struct image){WIDTH, HEIGHT, seen}, &(struct image){WIDTH, HEIGHT, expected}, WHITE});

    ck_assert_int_eq(found.kind, CASES[_i].kind);
    if (found.kind == TRANSFORM_SHIFTED || found.kind == TRANSFORM_SLIPPED) {
        ck_assert_int_eq(found.right, CASES[_i].right);
        ck_assert_int_eq(found.down, CASES[_i].down);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, test_likeness, CASES);
}
