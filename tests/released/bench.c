/* bench PANEL BOARD: draws a white border on the panel of panel.yaml, through the public API. */
#include <panelsim.h>
#include <stdio.h>

enum {
    WIDTH = 8,
    HEIGHT = 4,
    HSYNC_CLOCKS = 2,
    FIRST_CLOCK = 4,
    FIRST_LINE = 3,
    LINE_CLOCKS = 16,
    FRAME_LINES = 10,
    FRAMES = 2,
    HALF_PERIOD_NS = 500,
    WHITE = 0xFFFFFF,
};

static bool is_inside(int x, int y)
{
    return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
}

static bool is_border(int x, int y)
{
    return is_inside(x, y) && (x == 0 || x == WIDTH - 1 || y == 0 || y == HEIGHT - 1);
}

static void expect_border(struct panelsim *lcd)
{
    uint32_t pixels[WIDTH * HEIGHT];

    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        pixels[i] = is_border(i % WIDTH, i / WIDTH) ? WHITE : 0;
    }
    panelsim_expect_pixels(lcd, pixels, WIDTH * HEIGHT);
}

static void play_line(struct panelsim *lcd, int line)
{
    for (int clock = 0; clock < LINE_CLOCKS; clock++) {
        int x = clock - FIRST_CLOCK;
        int y = line - FIRST_LINE;
        uint32_t lit = is_border(x, y);
        uint32_t pins[] = {1, clock >= HSYNC_CLOCKS, line > 0, is_inside(x, y), lit, lit, lit};

        panelsim_sample(lcd, panelsim_time_ps(lcd), "DCLK HS VS DE R G B", pins,
                        sizeof pins / sizeof *pins);
        panelsim_delay_ns(lcd, HALF_PERIOD_NS);
        panelsim_set_pin(lcd, "DCLK", 0);
        panelsim_delay_ns(lcd, HALF_PERIOD_NS);
    }
}

/* A line before and a line after, so that the trace cuts off neither frame. */
static void play(struct panelsim *lcd)
{
    play_line(lcd, FRAME_LINES - 1);
    for (int line = 0; line <= FRAMES * FRAME_LINES; line++) {
        play_line(lcd, line % FRAME_LINES);
    }
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        return PANELSIM_ERROR;
    }
    struct panelsim *lcd = panelsim_new(argv[1]);

    panelsim_set_board(lcd, argv[2]);
    expect_border(lcd);
    play(lcd);

    enum panelsim_verdict verdict = panelsim_finish(lcd);

    if (verdict == PANELSIM_ERROR) {
        fprintf(stderr, "%s\n", panelsim_error(lcd));
    } else {
        puts(panelsim_report_json(lcd));
        fprintf(stderr, "%dx%d, corner %06X, hold: %s\n", panelsim_width(lcd), panelsim_height(lcd),
                (unsigned)panelsim_picture(lcd)[0], panelsim_row_status(lcd, "hold"));
    }
    panelsim_free(lcd);
    return (int)verdict;
}
