#include "link.h"

#include <stdlib.h>
#include <string.h>

enum {
    WORD_BITS = 32,
    DECIMAL = 10,
    PICOSECOND_POWER = -12,
};

/* A simulator has one simulation, and calls back with no context of ours. */
static struct {
    FILE *from;
    FILE *to;
    uint64_t ticks_in_a_picosecond;
    struct remote_step applied;
    struct remote_step step;   /* the one under way */
    struct remote_news latest; /* of the pins, which may yet change at this time */
    bool is_latest_sent;
} bench;

const char *link_argument(const char *name)
{
    s_vpi_vlog_info info;

    vpi_get_vlog_info(&info);
    for (int i = 0; i < info.argc; i++) {
        if (strncmp(info.argv[i], name, strlen(name)) == 0) {
            return info.argv[i] + strlen(name);
        }
    }
    return NULL;
}

static uint64_t now_ticks(void)
{
    s_vpi_time time = {.type = vpiSimTime};

    vpi_get_time(NULL, &time);
    return (uint64_t)time.high << WORD_BITS | time.low;
}

/* What happens between two picoseconds shows at the later one. */
static int64_t now_ps(void)
{
    return (int64_t)((now_ticks() + bench.ticks_in_a_picosecond - 1) / bench.ticks_in_a_picosecond);
}

void link_call_back(int reason, uint64_t ticks, callback function)
{
    s_vpi_time time = {vpiSimTime, (PLI_UINT32)(ticks >> WORD_BITS), (PLI_UINT32)ticks, 0};
    s_cb_data data = {.reason = reason, .cb_rtn = function, .time = &time};

    vpi_free_object(vpi_register_cb(&data));
}

void link_watch(vpiHandle signal, callback function, void *context)
{
    static s_vpi_time no_time = {.type = vpiSuppressTime};
    static s_vpi_value no_value = {.format = vpiSuppressVal};
    s_cb_data data = {.reason = cbValueChange,
                      .cb_rtn = function,
                      .obj = signal,
                      .time = &no_time,
                      .value = &no_value,
                      .user_data = context};

    vpi_register_cb(&data);
}

static void send_latest_before(int64_t time_ps)
{
    if (!bench.is_latest_sent && bench.latest.time_ps < time_ps) {
        fwrite_unlocked(&bench.latest, sizeof bench.latest, 1, bench.to);
        bench.is_latest_sent = true;
    }
}

void link_note_pins(uint64_t level, uint64_t unknown)
{
    int64_t time_ps = now_ps();

    send_latest_before(time_ps);
    bench.latest = (struct remote_news){time_ps, level, unknown, REMOTE_CHANGE};
    bench.is_latest_sent = false;
}

static PLI_INT32 take_step(p_cb_data data);

static PLI_INT32 apply_clocks(p_cb_data data)
{
    (void)data;
    module_put_clocks(bench.applied.clocks, bench.step.clocks);
    bench.applied = bench.step;
    link_call_back(cbReadWriteSynch, 0, take_step);
    return 0;
}

/* GHDL lets time pass if it is asked to settle again as it settles, so each ask follows a delay. */
static PLI_INT32 queue_clocks(p_cb_data data)
{
    (void)data;
    link_call_back(cbAfterDelay, 0, apply_clocks);
    return 0;
}

/* As in Verilator, what a clock samples has settled before its edge. */
static PLI_INT32 apply_step(p_cb_data data)
{
    if (module_put_inputs(&bench.applied, &bench.step)) {
        link_call_back(cbReadWriteSynch, 0, queue_clocks);
        return 0;
    }
    return apply_clocks(data);
}

static void send(enum remote_news_kind kind, uint64_t level)
{
    struct remote_news news = {now_ps(), level, 0, kind};

    send_latest_before(kind == REMOTE_FINISH ? INT64_MAX : news.time_ps);
    fflush(stdout);
    fwrite_unlocked(&news, sizeof news, 1, bench.to);
    fflush(bench.to);
}

static PLI_INT32 stop(p_cb_data data)
{
    (void)data;
    vpi_control(vpiFinish, 0);
    return 0;
}

/* GHDL looks for the request only after a delay. */
static PLI_INT32 finish(p_cb_data data)
{
    (void)data;
    link_call_back(cbAfterDelay, 0, stop);
    return 0;
}

/* The last step has settled. With no more, panelsim has finished or is gone. */
static PLI_INT32 take_step(p_cb_data data)
{
    if (bench.step.wants_reply) {
        send(REMOTE_REPLY, module_status());
    }
    if (fread_unlocked(&bench.step, sizeof bench.step, 1, bench.from) != 1) {
        return finish(data);
    }
    link_call_back(cbAfterDelay,
                   (uint64_t)bench.step.time_ps * bench.ticks_in_a_picosecond - now_ticks(),
                   apply_step);
    return 0;
}

static PLI_INT32 on_end(p_cb_data data)
{
    (void)data;
    send(REMOTE_FINISH, module_status());
    return 0;
}

static void start_bench(int socket)
{
    /* A batch then takes one system call. */
    static char steps[REMOTE_BATCH * sizeof(struct remote_step)];
    static char news[REMOTE_BATCH * sizeof(struct remote_news)];

    bench.from = fdopen(socket, "r");
    bench.to = fdopen(socket, "w");
    setvbuf(bench.from, steps, _IOFBF, sizeof steps);
    setvbuf(bench.to, news, _IOFBF, sizeof news);
    bench.ticks_in_a_picosecond = 1;
    for (int power = vpi_get(vpiTimePrecision, NULL); power < PICOSECOND_POWER; power++) {
        bench.ticks_in_a_picosecond *= DECIMAL;
    }
    module_start();
    link_call_back(cbEndOfSimulation, 0, on_end);
    link_call_back(cbReadWriteSynch, 0, take_step);
}

/* With no socket, the design runs only through time 0, where it reads its files. */
static PLI_INT32 on_start(p_cb_data data)
{
    FILE *list = link_argument(REMOTE_LIST) ? fopen(link_argument(REMOTE_LIST), "w") : NULL;

    (void)data;
    if (list) {
        module_list_signals(list);
        fclose(list);
    }
    if (link_argument(REMOTE_SOCKET)) {
        start_bench((int)strtol(link_argument(REMOTE_SOCKET), NULL, DECIMAL));
    } else {
        link_call_back(cbReadWriteSynch, 0, finish);
    }
    return 0;
}

static void on_load(void)
{
    link_call_back(cbStartOfSimulation, 0, on_start);
}

__attribute__((visibility("default"))) void (*vlog_startup_routines[])(void) = {on_load, NULL};
