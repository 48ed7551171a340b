#include "report/html/svg_lanes.h"

#include "report/html/html.h"

enum {
    HIGH_Y = 6,
    MIDDLE_Y = 14,
    LOW_Y = 22,
    TEXT_Y = 18,
    HEX_BITS = 4,
};

/* Widths in percent. Several levels in a row that are thinner than BUSY are drawn as one band. */
#define BUSY 0.45
#define SLANT 0.3
#define DIGIT_ON_DESKTOP 1.4
#define DIGIT_ON_PHONE 4.0

/* A time for which a pin keeps its value. */
struct stretch {
    double from;
    double to;
    uint64_t level;
    uint64_t unknown;
    bool is_left_out;
    size_t next; /* the sample after it */
};

double lanes_percent(const struct lanes *lanes, int64_t time_ps)
{
    int64_t inside_ps = larger(lanes->from_ps, smaller(time_ps, lanes->to_ps));

    return 100 * (double)(inside_ps - lanes->from_ps) / (double)(lanes->to_ps - lanes->from_ps);
}

static size_t first_sample(const struct lanes *lanes)
{
    const struct cut *cut = &lanes->window->pins;
    size_t index = 0;

    while (index + 1 < cut->count && cut->samples[index + 1].time_ps <= lanes->from_ps) {
        index++;
    }
    return index;
}

static bool is_in_view(const struct lanes *lanes, size_t index)
{
    const struct cut *cut = &lanes->window->pins;

    /* The last sample only marks the end. */
    return index + 1 < cut->count && cut->samples[index].time_ps < lanes->to_ps;
}

static struct stretch stretch_at(const struct lanes *lanes, uint64_t mask, size_t index)
{
    const struct sample *samples = lanes->window->pins.samples;
    const struct sample *first = &samples[index];
    size_t next = index + 1;

    while (is_in_view(lanes, next) && !(samples_differ(&samples[next], first) & mask)) {
        next++;
    }
    return (struct stretch){
        .from = lanes_percent(lanes, first->time_ps),
        .to = next < lanes->window->pins.count ? lanes_percent(lanes, samples[next].time_ps) : 0,
        .level = first->level & mask,
        .unknown = first->unknown & mask,
        .is_left_out = (first->unknown & SAMPLE_HAS_GAP) && (first->unknown & mask),
        .next = next,
    };
}

struct lanes lanes_choose(const struct window *window, int64_t from_ps, int64_t to_ps)
{
    const struct panel *panel = window->panel;
    struct lanes lanes = {.window = window, .from_ps = from_ps, .to_ps = to_ps};
    uint64_t wanted = panel->protocol->signal_pins | window->span.pins;

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        uint64_t mask = pin->mask & window->connected;
        bool moves = is_in_view(&lanes, stretch_at(&lanes, mask, first_sample(&lanes)).next);

        if (mask && ((mask & wanted) || moves)) {
            lanes.pins[lanes.count++] = pin;
        }
    }
    return lanes;
}

static bool is_blamed(const struct lanes *lanes, size_t lane)
{
    return (lanes->pins[lane]->mask & lanes->window->span.pins) != 0;
}

void lanes_write_names(FILE *stream, const struct lanes *lanes)
{
    fputs("<ol>", stream);
    for (size_t i = 0; i < lanes->count; i++) {
        html(stream, is_blamed(lanes, i) ? "<li class=blamed>%s" : "<li>%s", lanes->pins[i]->name);
    }
    fputs("</ol>", stream);
}

static bool is_thin(struct stretch stretch)
{
    return stretch.is_left_out || stretch.to - stretch.from < BUSY;
}

/* The stretch that starts at a sample, or all of a run that is too fine to draw. */
static struct stretch visible_at(const struct lanes *lanes, uint64_t mask, size_t index)
{
    struct stretch run = stretch_at(lanes, mask, index);
    struct stretch last = run;

    while (is_thin(last) && is_in_view(lanes, last.next)) {
        last = stretch_at(lanes, mask, last.next);
        if (is_thin(last)) {
            run.to = last.to;
            run.next = last.next;
            run.is_left_out = true;
        }
    }
    return run;
}

enum layer {
    LAYER_BUSY,
    LAYER_UNKNOWN,
    LAYER_TRACE,
};

static enum layer layer_of(struct stretch stretch)
{
    if (stretch.is_left_out) {
        return LAYER_BUSY;
    }
    return stretch.unknown & ~stretch.level ? LAYER_UNKNOWN : LAYER_TRACE;
}

static void write_word(FILE *stream, struct stretch stretch, int top)
{
    double slant = stretch.to - stretch.from > 2 * SLANT ? SLANT : 0;
    double left = stretch.from > 0 ? stretch.from + slant : -1;
    double right = stretch.to < 100 ? stretch.to - slant : 101;

    html(stream, "M%.2f %dL%.2f %dH%.2fL%.2f %dL%.2f %dH%.2fZ", left - slant, top + MIDDLE_Y, left,
         top + HIGH_Y, right, right + slant, top + MIDDLE_Y, right, top + LOW_Y, left);
}

static void write_layer(FILE *stream, const struct lanes *lanes, size_t lane, enum layer layer)
{
    static const char *const CLASSES[] = {"busy", "unknown", "trace"};
    const struct pin *pin = lanes->pins[lane];
    uint64_t mask = pin->mask & lanes->window->connected;
    int top = (int)lane * LANE_HEIGHT;
    bool has_begun = false;
    bool is_joined = false;

    for (size_t index = first_sample(lanes); is_in_view(lanes, index);) {
        struct stretch stretch = visible_at(lanes, mask, index);
        int y = top + (stretch.level ? HIGH_Y : LOW_Y);

        index = stretch.next;
        if (layer_of(stretch) != layer) {
            is_joined = false;
            continue;
        }
        if (!has_begun) {
            html(stream, "<path class='%s' d='",
                 layer == LAYER_TRACE && is_blamed(lanes, lane) ? "blamed" : CLASSES[layer]);
            has_begun = true;
        }
        if (layer != LAYER_TRACE) {
            html(stream, "M%.2f %dH%.2fV%dH%.2fZ", stretch.from, top + HIGH_Y, stretch.to,
                 top + LOW_Y, stretch.from);
        } else if (pin->bits > 1 && !stretch.unknown) {
            write_word(stream, stretch, top);
        } else {
            html(stream, "%s%.2f %dH%.2f", is_joined ? "L" : "M", stretch.from,
                 stretch.unknown ? top + MIDDLE_Y : y, stretch.to);
        }
        is_joined = pin->bits == 1;
    }
    fputs(has_begun ? "'/>\n" : "", stream);
}

static void write_values(FILE *stream, const struct lanes *lanes, size_t lane)
{
    const struct pin *pin = lanes->pins[lane];
    uint64_t mask = pin->mask & lanes->window->connected;
    int digits = (int)(pin->bits + HEX_BITS - 1) / HEX_BITS;

    for (size_t index = first_sample(lanes); pin->bits > 1 && is_in_view(lanes, index);) {
        struct stretch stretch = visible_at(lanes, mask, index);
        double room = (stretch.to - stretch.from) / digits;

        if (!stretch.is_left_out && !stretch.unknown && room >= DIGIT_ON_DESKTOP) {
            fprintf(stream, "<text%s x='%.2f%%' y='%d'>%0*X</text>",
                    room < DIGIT_ON_PHONE ? " class='wide'" : "", (stretch.from + stretch.to) / 2,
                    (int)lane * LANE_HEIGHT + TEXT_Y, digits,
                    (unsigned)(stretch.level >> lowest_bit(pin->mask)));
        }
        index = stretch.next;
    }
}

void lanes_write_traces(FILE *stream, const struct lanes *lanes)
{
    int height = (int)lanes->count * LANE_HEIGHT;

    html(stream,
         "<svg width='100%%' height='%d' viewBox='0 0 100 %d' preserveAspectRatio='none'>\n",
         height, height);
    for (size_t lane = 0; lane < lanes->count; lane++) {
        for (enum layer layer = LAYER_BUSY; layer <= LAYER_TRACE; layer++) {
            write_layer(stream, lanes, lane, layer);
        }
    }
    fputs("</svg>\n", stream);
    for (size_t lane = 0; lane < lanes->count; lane++) {
        write_values(stream, lanes, lane);
    }
}
