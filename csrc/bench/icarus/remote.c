#include "bench/icarus/remote.h"

#include <errno.h>
#include <string.h>
#include <sys/socket.h>

/* A design that makes its own clock is looked at this often. */
#define HEARTBEAT_PS (PS_PER_S / 1000000)

/* The first sample is the pins as they are when the reset ends. */
static void start(struct remote *remote)
{
    struct sample early = remote->early;

    remote->has_started = true;
    early.time_ps = larger(early.time_ps, remote->bench.start_ps);
    if (remote->early.time_ps != NEVER) {
        dut_bench_put(&remote->bench, early);
    }
}

static bool is_unsettled(const struct remote *remote, struct sample sample)
{
    return sample.time_ps < remote->settling_ps && (sample.unknown & ~sample.level) != 0;
}

static void take_change(struct remote *remote, struct sample sample)
{
    if (!remote->has_started &&
        (sample.time_ps <= remote->bench.start_ps || is_unsettled(remote, sample))) {
        remote->early = sample;
        return;
    }
    if (!remote->has_started) {
        remote->early.time_ps =
            is_unsettled(remote, remote->early) && sample.time_ps <= remote->settling_ps
                ? NEVER
                : remote->early.time_ps;
        start(remote);
    }
    dut_bench_put(&remote->bench, sample);
}

/* Returns true for the last news of an exchange. */
static bool take_news(struct remote *remote, const struct icarus_news *news)
{
    if (news->kind == ICARUS_CHANGE) {
        take_change(remote, (struct sample){news->time_ps, news->level, news->unknown});
        return false;
    }
    remote->status = news->level;
    remote->has_finished = news->kind == ICARUS_FINISH;
    remote->finish_ps = news->time_ps;
    return true;
}

static void receive(struct remote *remote)
{
    char *bytes = (char *)remote->news;

    for (bool is_whole = false; !is_whole;) {
        ssize_t size = recv(remote->socket, bytes + remote->news_bytes,
                            sizeof remote->news - remote->news_bytes, 0);
        size_t taken = 0;

        if (size <= 0 && (size == 0 || errno != EINTR)) {
            remote->has_finished = true;
            return;
        }
        remote->news_bytes += (size_t)larger(size, 0);
        for (; (taken + 1) * sizeof *remote->news <= remote->news_bytes; taken++) {
            is_whole = take_news(remote, &remote->news[taken]) || is_whole;
        }
        remote->news_bytes -= taken * sizeof *remote->news;
        memmove(bytes, &remote->news[taken], remote->news_bytes);
    }
}

/* If vvp has ended, the steps go nowhere, and its last news says so. */
static void exchange(struct remote *remote)
{
    size_t size = remote->step_count * sizeof *remote->steps;

    remote->steps[remote->step_count - 1].wants_reply = true;
    remote->step_count = 0;
    if (!remote->has_finished) {
        (void)send(remote->socket, remote->steps, size, MSG_NOSIGNAL);
        receive(remote);
    }
}

static void add_step(struct remote *remote, struct icarus_step step)
{
    remote->sent = step;
    remote->steps[remote->step_count++] = step;
    if (remote->step_count == ICARUS_BATCH) {
        exchange(remote);
    }
}

static void evaluate(void *instance)
{
    struct remote *remote = instance;
    struct icarus_step *inputs = &remote->inputs;

    inputs->clocks = 0;
    for (size_t i = 0; i < HARNESS_CLOCKS; i++) {
        inputs->clocks |= (uint64_t)remote->clocks[i] << i;
    }
    inputs->reset = remote->reset;
    if (memcmp(inputs, &remote->sent, sizeof *inputs) != 0) {
        add_step(remote, *inputs);
    }
}

/* Lets time pass with the inputs as they are, and gets all that happened before then. */
static void pass_time(struct remote *remote, int64_t time_ps)
{
    struct icarus_step step = remote->sent;

    step.time_ps = time_ps;
    add_step(remote, step);
    if (remote->step_count > 0) {
        exchange(remote);
    }
}

static void set_time(void *instance, int64_t time_ps)
{
    struct remote *remote = instance;

    remote->inputs.time_ps = time_ps;
    if (remote->is_in_lockstep) {
        pass_time(remote, time_ps);
    }
}

static int64_t next_event(void *instance)
{
    const struct remote *remote = instance;

    return remote->bench.plan.clock_count > 0 ? INT64_MAX : remote->inputs.time_ps + HEARTBEAT_PS;
}

static void catch_up(void *instance)
{
    struct remote *remote = instance;
    struct dut_bench *bench = &remote->bench;

    pass_time(remote, bench->now_ps + 1);
    if (!remote->has_started && bench->start_ps != INT64_MAX) {
        start(remote);
    }
    if (remote->has_finished) {
        bench->now_ps = smaller(bench->now_ps, remote->finish_ps);
        bench->ending = bench->ending == BENCH_SATISFIED ? BENCH_SATISFIED : BENCH_DESIGN_FINISHED;
    }
}

void remote_connect(struct remote *remote, int socket)
{
    static const struct design_abi ABI = {.evaluate = evaluate};
    static const struct design_timing TIMING = {set_time, next_event};
    struct harness_ports *ports = &remote->design.ports;

    remote->socket = socket;
    remote->early.time_ps = NEVER;
    remote->design =
        (struct design){.abi = &ABI, .instance = remote, .timing = &TIMING, .catch_up = catch_up};
    for (size_t i = 0; i < HARNESS_CLOCKS; i++) {
        ports->clocks[i] = &remote->clocks[i];
    }
    ports->reset = &remote->reset;
    ports->control = &remote->inputs.control;
    ports->stream = &remote->inputs.stream;
    ports->panel = &remote->inputs.panel;
    ports->status = &remote->status;
    ports->has_finished = &remote->has_finished;
}
