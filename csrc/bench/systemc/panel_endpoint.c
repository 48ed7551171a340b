#include "bench/systemc/panel_endpoint.h"

void panel_endpoint_start(struct panel_endpoint *end, struct checker *checker, struct sink watcher,
                          uint64_t two_way)
{
    *end = (struct panel_endpoint){
        .drive = checker_drive(checker),
        .two_way = two_way,
        .open.time_ps = NEVER,
        .closed.time_ps = NEVER,
        .contention.since_ps = NEVER,
        .sinks = {checker_input(checker), watcher},
    };
    end->batch.sink = sink_pair_input(&end->sinks);
}

static void follow_contention(struct contention *contention, uint64_t pins, int64_t time_ps)
{
    if (contention->since_ps != NEVER) {
        contention->longest_ps = larger(contention->longest_ps, time_ps - contention->since_ps);
        contention->since_ps = pins ? contention->since_ps : NEVER;
    } else if (pins) {
        contention->since_ps = time_ps;
        if (contention->count++ == 0) {
            contention->first_ps = time_ps;
            contention->first_pins = pins;
        }
    }
}

static void hand_over(struct panel_endpoint *end, struct sample sample)
{
    /* The host has two states, so only the panel can make a wire that it drives unknown. */
    follow_contention(&end->contention, sample.unknown & ~sample.level & end->two_way,
                      sample.time_ps);
    sample_buffer_put(&end->batch, sample);
    end->closed = sample;
}

static void close_before(struct panel_endpoint *end, int64_t time_ps)
{
    bool is_news = end->closed.time_ps == NEVER || samples_differ(&end->open, &end->closed);

    if (end->open.time_ps != NEVER && end->open.time_ps < time_ps && is_news) {
        hand_over(end, end->open);
    }
}

bool panel_endpoint_see(struct panel_endpoint *end, struct sample sample)
{
    bool may_answer = end->two_way && (samples_differ(&sample, &end->open) & ~end->two_way);

    close_before(end, sample.time_ps);
    end->open = sample;
    return may_answer;
}

void panel_endpoint_catch_up(struct panel_endpoint *end, int64_t time_ps)
{
    close_before(end, time_ps);
    sample_buffer_flush(&end->batch);
}

void panel_endpoint_finish(struct panel_endpoint *end, int64_t end_ps)
{
    close_before(end, INT64_MAX);
    if (end->closed.time_ps != NEVER && end_ps > end->closed.time_ps) {
        hand_over(end, (struct sample){end_ps, end->closed.level, end->closed.unknown});
    }
    sample_buffer_flush(&end->batch);
}

void panel_endpoint_report(const struct panel_endpoint *end, const struct panel *panel,
                           struct result *result)
{
    const struct contention *contention = &end->contention;

    if (contention->count == 0) {
        return;
    }
    result_note(result, "the host and the panel fought over %s %s, first at %s, for up to %s",
                panel_pin_name(panel, contention->first_pins),
                count_show(contention->count, "time").text, time_show(contention->first_ps).text,
                time_show(contention->longest_ps).text);
}
