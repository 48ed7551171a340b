/* Inside vvp: gives the harness the inputs that panelsim sends, and sends back its pins. */
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <vpi_user.h>

#include "bench/design_abi.h"
#include "bench/icarus/link.h"
#include "hierarchy.h"

enum {
    WORD_BITS = 32,
    NAME_SIZE = 64,
    DECIMAL = 10,
    PICOSECOND_POWER = -12,
};

typedef PLI_INT32 (*callback)(p_cb_data data);

/* vvp has one simulation, and calls back with no context of ours. */
static struct {
    FILE *from;
    FILE *to;
    vpiHandle clocks[HARNESS_CLOCKS];
    vpiHandle reset;
    vpiHandle control;
    vpiHandle stream;
    vpiHandle panel;
    vpiHandle pins;
    vpiHandle undriven;
    vpiHandle status;
    uint64_t ticks_in_a_picosecond;
    struct icarus_step applied;
    struct icarus_step step;   /* the one under way */
    struct icarus_news latest; /* of the pins, which may yet change at this time */
    bool is_latest_sent;
    uint64_t values[2][2]; /* of `pins` and `undriven`: VPI's two words for four states */
} bench;

static const char *argument(const char *name)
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

static void call_back(int reason, uint64_t ticks, callback function)
{
    s_vpi_time time = {vpiSimTime, (PLI_UINT32)(ticks >> WORD_BITS), (PLI_UINT32)ticks, 0};
    s_cb_data data = {.reason = reason, .cb_rtn = function, .time = &time};

    vpi_free_object(vpi_register_cb(&data));
}

static void read_words(vpiHandle signal, uint64_t *words)
{
    s_vpi_value value = {.format = vpiVectorVal};

    vpi_get_value(signal, &value);

    const s_vpi_vecval *halves = value.value.vector;
    words[0] = (uint64_t)(uint32_t)halves[1].aval << WORD_BITS | (uint32_t)halves[0].aval;
    words[1] = (uint64_t)(uint32_t)halves[1].bval << WORD_BITS | (uint32_t)halves[0].bval;
}

static void send_latest_before(int64_t time_ps)
{
    if (!bench.is_latest_sent && bench.latest.time_ps < time_ps) {
        fwrite_unlocked(&bench.latest, sizeof bench.latest, 1, bench.to);
        bench.is_latest_sent = true;
    }
}

/* VPI has X as 1 and 1, and Z as 0 and 1. A sample has them the other way round. */
static void note_pins(void)
{
    const uint64_t *pins = bench.values[0];
    const uint64_t *undriven = bench.values[1];
    uint64_t floats = undriven[0] & ~undriven[1];
    int64_t time_ps = now_ps();

    send_latest_before(time_ps);
    bench.latest = (struct icarus_news){time_ps, ((pins[0] ^ pins[1]) | floats) & ~undriven[1],
                                        pins[1] | floats | undriven[1], ICARUS_CHANGE};
    bench.is_latest_sent = false;
}

static PLI_INT32 on_change(p_cb_data data)
{
    read_words(data->obj, bench.values[data->obj == bench.undriven]);
    note_pins();
    return 0;
}

static void watch(vpiHandle signal, uint64_t *words)
{
    static s_vpi_time no_time = {.type = vpiSuppressTime};
    static s_vpi_value no_value = {.format = vpiSuppressVal};
    s_cb_data data = {.reason = cbValueChange,
                      .cb_rtn = on_change,
                      .obj = signal,
                      .time = &no_time,
                      .value = &no_value};

    read_words(signal, words);
    vpi_register_cb(&data);
}

static bool put(vpiHandle signal, uint64_t before, uint64_t after)
{
    s_vpi_vecval halves[] = {{(PLI_INT32)(uint32_t)after, 0},
                             {(PLI_INT32)(uint32_t)(after >> WORD_BITS), 0}};
    s_vpi_value value = {.format = vpiVectorVal, .value.vector = halves};

    if (before != after) {
        vpi_put_value(signal, &value, NULL, vpiNoDelay);
    }
    return before != after;
}

static PLI_INT32 take_step(p_cb_data data);

static PLI_INT32 apply_clocks(p_cb_data data)
{
    (void)data;
    for (size_t i = 0; i < HARNESS_CLOCKS; i++) {
        put(bench.clocks[i], bench.applied.clocks >> i & 1, bench.step.clocks >> i & 1);
    }
    bench.applied = bench.step;
    call_back(cbReadWriteSynch, 0, take_step);
    return 0;
}

/* As in Verilator, what a clock samples has settled before its edge. */
static PLI_INT32 apply_step(p_cb_data data)
{
    bool has_changed = put(bench.reset, bench.applied.reset, bench.step.reset);

    has_changed |= put(bench.control, bench.applied.control, bench.step.control);
    has_changed |= put(bench.stream, bench.applied.stream, bench.step.stream);
    has_changed |= put(bench.panel, bench.applied.panel, bench.step.panel);
    if (has_changed) {
        call_back(cbReadWriteSynch, 0, apply_clocks);
        return 0;
    }
    return apply_clocks(data);
}

static void send(enum icarus_news_kind kind, uint64_t level)
{
    struct icarus_news news = {now_ps(), level, 0, kind};

    send_latest_before(kind == ICARUS_FINISH ? INT64_MAX : news.time_ps);
    vpi_flush();
    fwrite_unlocked(&news, sizeof news, 1, bench.to);
    fflush(bench.to);
}

/* The last step has settled. With no more, panelsim has finished or is gone. */
static PLI_INT32 take_step(p_cb_data data)
{
    uint64_t status[2];

    if (bench.step.wants_reply) {
        read_words(bench.status, status);
        send(ICARUS_REPLY, status[0] & ~status[1]);
    }
    if (fread_unlocked(&bench.step, sizeof bench.step, 1, bench.from) != 1) {
        vpi_control(vpiFinish, 0);
        return 0;
    }
    uint64_t ticks = (uint64_t)bench.step.time_ps * bench.ticks_in_a_picosecond - now_ticks();
    if (ticks == 0) {
        return apply_step(data);
    }
    call_back(cbAfterDelay, ticks, apply_step);
    return 0;
}

static PLI_INT32 on_end(p_cb_data data)
{
    (void)data;
    send(ICARUS_FINISH, 0);
    return 0;
}

static vpiHandle find_port(const char *name)
{
    return vpi_handle_by_name(name, vpi_handle_by_name(ICARUS_HARNESS, NULL));
}

static void find_ports(void)
{
    char name[NAME_SIZE];

    for (int i = 0; i < HARNESS_CLOCKS; i++) {
        snprintf(name, sizeof name, "clk%d_i", i);
        bench.clocks[i] = find_port(name);
    }
    bench.reset = find_port("reset_i");
    bench.control = find_port("control_i");
    bench.stream = find_port("stream_i");
    bench.panel = find_port("panel_i");
    bench.pins = find_port("pins_o");
    bench.undriven = find_port("undriven_o");
    bench.status = find_port("status_o");
}

/* This waits for time 0, as vvp loses what a value sets off before then. */
static PLI_INT32 preset_registers(p_cb_data data)
{
    const char *unwritten_path = argument(ICARUS_UNWRITTEN);
    FILE *stream = unwritten_path ? fopen(unwritten_path, "r") : NULL;
    char *unwritten = NULL;
    size_t room = 0;
    bool has_text = stream && getdelim(&unwritten, &room, '\0', stream) > 0;

    (void)data;
    hierarchy_preset(strtoull(argument(ICARUS_SEED), NULL, DECIMAL), has_text ? unwritten : "");
    free(unwritten);
    if (stream) {
        fclose(stream);
    }
    return 0;
}

static void start_bench(int socket)
{
    bench.from = fdopen(socket, "r");
    bench.to = fdopen(socket, "w");
    bench.ticks_in_a_picosecond = 1;
    for (int power = vpi_get(vpiTimePrecision, NULL); power < PICOSECOND_POWER; power++) {
        bench.ticks_in_a_picosecond *= DECIMAL;
    }
    find_ports();
    if (argument(ICARUS_SEED)) {
        call_back(cbAfterDelay, 0, preset_registers);
    }
    watch(bench.pins, bench.values[0]);
    watch(bench.undriven, bench.values[1]);
    note_pins();
    call_back(cbEndOfSimulation, 0, on_end);
    call_back(cbReadWriteSynch, 0, take_step);
}

static PLI_INT32 finish(p_cb_data data)
{
    (void)data;
    vpi_control(vpiFinish, 0);
    return 0;
}

/* With no socket, the design runs only through time 0, where it reads its $readmem files. */
static PLI_INT32 on_start(p_cb_data data)
{
    FILE *list = argument(ICARUS_LIST) ? fopen(argument(ICARUS_LIST), "w") : NULL;

    (void)data;
    if (list) {
        hierarchy_list(list);
        fclose(list);
    }
    if (argument(ICARUS_SOCKET)) {
        start_bench((int)strtol(argument(ICARUS_SOCKET), NULL, DECIMAL));
    } else {
        call_back(cbReadWriteSynch, 0, finish);
    }
    return 0;
}

static void on_load(void)
{
    call_back(cbStartOfSimulation, 0, on_start);
}

__attribute__((visibility("default"))) void (*vlog_startup_routines[])(void) = {on_load, NULL};
