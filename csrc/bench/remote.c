#include "bench/remote.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/dut_bench.h"
#include "bench/remote_link.h"
#include "check/scoreboard.h"

enum {
    SETTLING_CYCLES = 16,
};

/* A second of a quiet design would take these simulators minutes. */
#define PATIENCE_PS (PS_PER_S / 4)
#define PAINTED_PATIENCE_PS (PS_PER_S / 50)

/* A design that makes its own clock is looked at this often. */
#define HEARTBEAT_PS (PS_PER_S / 1000000)

struct remote {
    struct design design;
    struct dut_bench bench;
    int socket;
    bool is_in_lockstep;
    int64_t settling_ps; /* until then, an X only shows that a delay has not yet passed */
    /* The harness's ports. */
    uint8_t clocks[HARNESS_CLOCKS];
    uint8_t reset;
    struct remote_step inputs;
    uint64_t status;
    bool has_finished;
    int64_t finish_ps;
    /* The link. */
    struct remote_step sent;
    struct remote_step steps[REMOTE_BATCH];
    size_t step_count;
    struct remote_news news[REMOTE_BATCH];
    size_t news_bytes;
    struct sample
        early; /* the latest that was not to be judged; its time is NEVER if there is none */
    bool has_started;
};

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
static bool take_news(struct remote *remote, const struct remote_news *news)
{
    if (news->kind == REMOTE_CHANGE) {
        take_change(remote, (struct sample){news->time_ps, news->level, news->unknown});
        return false;
    }
    remote->status = news->level;
    remote->has_finished = news->kind == REMOTE_FINISH;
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

/* If the simulator has ended, the steps go nowhere, and its last news says so. */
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

static void add_step(struct remote *remote, struct remote_step step)
{
    remote->sent = step;
    remote->steps[remote->step_count++] = step;
    if (remote->step_count == REMOTE_BATCH) {
        exchange(remote);
    }
}

static void evaluate(void *instance)
{
    struct remote *remote = instance;
    struct remote_step *inputs = &remote->inputs;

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
    struct remote_step step = remote->sent;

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
    if (remote->is_in_lockstep || remote->bench.awaited) {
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

static void connect_design(struct remote *remote, int socket)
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

static bool run_bench(struct remote *remote, struct dut_job *job, struct checker *checker,
                      struct error *error)
{
    struct dut_bench_plan *plan = &job->plan;

    plan->patience_ps = PATIENCE_PS;
    plan->later_patience_ps = checker_scoreboard(checker)->panel->protocol->has_memory
                                  ? PAINTED_PATIENCE_PS
                                  : PATIENCE_PS;
    remote->is_in_lockstep = plan->takes_answers || plan->feeder_has_ready;
    remote->settling_ps = PS_PER_S / MILLION;
    for (size_t i = 0; i < plan->clock_count; i++) {
        remote->settling_ps =
            larger(remote->settling_ps, clock_time_of(plan->clocks[i], SETTLING_CYCLES));
    }
    dut_bench_start(&remote->bench, &remote->design, plan, checker);
    if (!dut_job_play(job, dut_bench_stimulus(&remote->bench), error)) {
        return false;
    }
    dut_bench_finish(&remote->bench);
    dut_bench_report(&remote->bench, job);
    return true;
}

bool remote_run(struct tool *tool, int output, struct dut_job *job, struct checker *checker,
                bool *succeeded, struct error *error)
{
    struct remote *remote = calloc(1, sizeof *remote);
    int sockets[2];
    pid_t pid = 0;

    if (!remote || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0) {
        free(remote);
        return FAIL(error, "cannot talk to the simulator: %s", strerror(errno));
    }
    connect_design(remote, sockets[0]);
    tool_add(tool, REMOTE_SOCKET "%d", sockets[1]);

    /* The simulator alone gets the far end. */
    bool ok = (fcntl(sockets[1], F_SETFD, 0) == 0 ||
               FAIL(error, "cannot talk to the simulator: %s", strerror(errno))) &&
              tool_start(tool, output, &pid, error);
    close(sockets[1]);
    ok = ok && run_bench(remote, job, checker, error);
    /* It ends when it finds that no more steps can come. */
    shutdown(sockets[0], SHUT_WR);
    ok = (pid <= 0 || tool_wait(tool, pid, succeeded, error)) && ok;
    close(sockets[0]);
    free(remote);
    return ok;
}
