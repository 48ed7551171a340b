/* Lines and frames: what an STN panel does with the dots that it has shifted in. */
#ifndef PROTOCOLS_STN_MONITOR_RASTER_H
#define PROTOCOLS_STN_MONITOR_RASTER_H

#include "protocols/stn/monitor/alternation.h"
#include "protocols/stn/monitor/picture.h"
#include "protocols/stn/protocol.h"

enum {
    STN_MAX_LINE_WORDS = MAX_PANEL_SIDE * CHANNELS / 4,
};

/* What has come since the last latch. The monitor fills it. */
struct stn_line {
    int64_t clocks;
    int64_t marker_ps;   /* the marker's latest rise, or NEVER */
    bool marker_ran;     /* it made a whole pulse while the latch was overdue */
    bool was_dark;       /* the display was off for some of it */
    struct span unknown; /* the first word with an unknown dot; no pins if there is none */
    bool m_is_high;      /* at its latch */
    uint8_t words[STN_MAX_LINE_WORDS];
};

struct stn_raster {
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct annotations *annotations;
    struct meter *meters;
    uint64_t blurred; /* pins whose shortest legal pulse a capture could miss */
    uint64_t missed;  /* those of them that it seems to have */
    int64_t line_words;
    bool is_dark;
    int64_t latch_ps;
    int64_t shortest_line_ps; /* since the display came on; NEVER before its first whole line */
    int64_t longest_line_ps;
    int64_t row; /* of the latest latch, from 0; -1 before a frame has begun */
    int64_t frame_ps;
    int64_t frame_clocks;
    bool frame_is_shown;
    int64_t latches;
    int64_t marked_latches; /* those that were of row 1 */
    bool is_done;
    struct stn_picture picture;
    struct stn_alternation alternation;
    struct stn_line line;
};

/* False when memory runs out. */
bool stn_raster_start(struct stn_raster *raster, const struct monitor_setup *setup);

/* Latches the line, and starts the next. */
void stn_raster_latch(struct stn_raster *raster, bool is_marked, int64_t time_ps);

/* Starts a line that has no known beginning. */
void stn_raster_clear_line(struct stn_raster *raster);

/* The marker rose, or fell. Where the latch is not connected, its rises give the frame rate. */
void stn_raster_mark(struct stn_raster *raster, int64_t time_ps);
void stn_raster_unmark(struct stn_raster *raster, int64_t time_ps);

/* `shift_ps` is when the clock last shifted a byte in, or NEVER. */
void stn_raster_finish(struct stn_raster *raster, int64_t shift_ps, int64_t end_ps);

/* As meter_add, but a failure is unresolved if a capture may have missed pulses of `pins`. */
void stn_raster_measure(struct stn_raster *raster, enum stn_quantity quantity, int64_t value,
                        struct span span, uint64_t pins);

/* Lost pulses make times seem long, so a finished row that passed on such a pin is unresolved. */
void stn_raster_doubt(const struct stn_raster *raster);

/* explain.c */
/* `moved` are the pins that have, and `was_on` is whether the display ever was. */
void stn_excuse_meters(const struct stn_raster *raster, uint64_t moved, bool was_on);

void stn_remark(const struct stn_raster *raster, uint64_t moved);

/* diagnose.c */
void stn_diagnose(const struct diagnosis_context *diagnosis, const struct stn_raster *raster);

/* diagnose_packing.c */
void stn_diagnose_line_clocks(const struct diagnosis_context *diagnosis);
void stn_diagnose_packing(const struct diagnosis_context *diagnosis);

#endif
