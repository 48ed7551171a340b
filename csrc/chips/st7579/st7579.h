/* The Sitronix ST7579: what the parts of its model share. */
#ifndef CHIPS_ST7579_ST7579_H
#define CHIPS_ST7579_ST7579_H

#include "chips/chip.h"

enum {
    ST7579_COLUMNS = 102,
    ST7579_ROWS = 68,
    ST_PAGE_ROWS = 8,
    ST_PAGES = 10,
    /* The last row has the last page to itself, and does not scroll. */
    ST_ICON_PAGE = ST_PAGES - 1,
    ST_SCROLLING_ROWS = ST7579_ROWS - 1,
    ST_DISPLAY_NORMAL = 0x0C,
};

/* All zero after a reset, but for the first two. */
struct st7579_settings {
    bool is_powered_down;
    bool shows_memory; /* D */
    bool is_inverse;   /* E; without D, every dot is on */
    bool has_been_on;
    bool mirrors_x;
    bool mirrors_y;
    bool reverses_bits;
    bool is_partial;
    bool is_partial_doubled;
    bool is_modifying; /* in read-modify-write */
    bool has_voltage;
    bool has_bias;
    int set; /* of commands: H1 and H0 */
    int x;
    int y;
    int x_before_modifying;
    int start_line;
    int partial_page;
};

struct st7579 {
    struct chip chip;
    struct st7579_settings now;
    bool knows_settings; /* all of them, from a reset of either kind or from power-on */
    bool knows_set;
    bool knows_x;
    bool knows_y;
    bool start_line_is_new;
    bool saw_display_on_as_data;
    struct word latch; /* what the next read returns */
    /* The reads since the address was last set or written to. */
    int64_t reads;
    struct word stale;
    struct span stale_span;
    struct word memory[ST_PAGES][ST7579_COLUMNS]; /* bit 0 is the top row */
};

/* st7579.c */
void st7579_reset_settings(struct st7579 *st);
/* Call after each command of a set-up. With no reset before it, that may follow power-on. */
void st7579_follow_set_up(struct st7579 *st);
/* Call before the address is set or written to. */
void st7579_end_reads(struct st7579 *st);

/* commands.c */
void st7579_execute(struct st7579 *st, const struct access *access);
void st7579_check_start_line(struct st7579 *st);

/* glass.c. Returns false if the frames wanted are complete. */
bool st7579_paint(struct st7579 *st, uint32_t byte, int64_t time_ps);
void st7579_find_blanks(const struct chip *chip, struct blanks *blanks);
uint32_t st7579_draw(const struct chip *chip, struct image *image);
void st7579_suspect(const struct chip *chip, char *text, size_t size);

/* traffic.c */
bool st7579_traffic(const struct traffic *traffic, struct script *script, struct error *error);

#endif
