/* Pins as SVG traces, one lane each. */
#ifndef REPORT_HTML_SVG_LANES_H
#define REPORT_HTML_SVG_LANES_H

#include <stdio.h>

#include "report/recorder/window.h"

enum {
    LANE_HEIGHT = 28, /* as in page.css */
};

struct lanes {
    const struct window *window;
    int64_t from_ps;
    int64_t to_ps; /* after from_ps */
    const struct pin *pins[MAX_PINS];
    size_t count;
};

/* The pins that carry the picture, and any other that moves in that time or is to blame. */
struct lanes lanes_choose(const struct window *window, int64_t from_ps, int64_t to_ps);

/* How far across a time is, from 0 to 100. */
double lanes_percent(const struct lanes *lanes, int64_t time_ps);

/* A list, to stand beside the drawing. */
void lanes_write_names(FILE *stream, const struct lanes *lanes);

/* For inside an <svg> of any width. */
void lanes_write_traces(FILE *stream, const struct lanes *lanes);

#endif
