/* Lays each transfer out as a few stretches, where the RTL counts clocks. */
#include "protocols/bus/model/model.h"

#include "core/sample_buffer.h"

struct bus_model bus_model_start(const struct panel *panel, const struct bus_timing *timing,
                                 struct script_cursor cursor)
{
    return (struct bus_model){
        .panel = panel,
        .timing = timing,
        .cursor = cursor,
        .phases = BUS_SLOW_PHASES,
        .was_idle = true,
    };
}

/* Which of the three control pins are asserted. */
static uint64_t controls(enum bus_kind kind, bool is_read, bool is_selected, bool strobes)
{
    uint64_t select = is_selected ? BUS_SELECT : 0;
    uint64_t direction = is_read ? 0 : BUS_DIRECTION;

    if (kind == BUS_6800_E) {
        return select | direction | (strobes ? BUS_ENABLE : 0);
    }
    if (kind == BUS_6800_CS) {
        return (strobes ? BUS_SELECT : 0) | direction | BUS_ENABLE;
    }
    return select | (!strobes ? 0 : is_read ? BUS_READ : BUS_WRITE);
}

static void lay(struct bus_model *model, int64_t cycles, bool is_selected, bool strobes)
{
    const struct panel *panel = model->panel;
    uint64_t asserted =
        model->asserted | controls(bus_kind_of(panel), model->was_read, is_selected, strobes);
    uint64_t undriven = model->drives_data ? 0 : BUS_DATA & panel->all_pins;

    if (cycles > 0) {
        model->queue[model->queued++] = (struct bus_stretch){
            .level = ((asserted ^ panel->active_low_pins) & panel->all_pins) | undriven,
            .undriven = undriven,
            .cycles = cycles,
            .ends_read = strobes && model->was_read,
        };
    }
}

static void set_pins(struct bus_model *model, uint64_t pins, uint64_t asserted)
{
    model->asserted = (model->asserted & ~pins) | (asserted & pins);
}

static void lay_transfer(struct bus_model *model, enum script_op op)
{
    const int64_t *clocks = &model->timing->field[model->phases];
    bool is_read = script_op_reads(op);
    uint64_t address = op == OP_COMMAND || op == OP_READ_STATUS ? 0 : BUS_ADDRESS;
    bool turns = model->was_idle || is_read != model->was_read;
    bool needs_setup = turns || address != (model->asserted & BUS_ADDRESS);

    set_pins(model, BUS_ADDRESS, address);
    if (!is_read) {
        set_pins(model, BUS_DATA, script_cursor_word(&model->cursor));
    }
    model->was_read = is_read;
    model->drives_data &= !is_read;
    lay(model, turns ? clocks[BUS_PHASE_TURNAROUND] : 0, !model->was_idle, false);
    model->drives_data = !is_read;
    lay(model, needs_setup ? clocks[BUS_PHASE_SETUP] : 0, true, false);
    lay(model, clocks[is_read ? BUS_PHASE_READ_STROBE : BUS_PHASE_WRITE_STROBE], true, true);
    lay(model, clocks[is_read ? BUS_PHASE_READ_HOLD : BUS_PHASE_WRITE_HOLD], true, false);
    model->was_idle = false;
}

static void lay_idle(struct bus_model *model, int64_t cycles)
{
    lay(model, cycles, false, false);
    model->was_idle = true;
}

/* A step that is no transfer and no wait takes one clock. */
static void lay_step(struct bus_model *model, struct script_step step)
{
    if (script_op_writes(step.op) || script_op_reads(step.op)) {
        lay_transfer(model, step.op);
        return;
    }
    if (step.op == OP_WAIT) {
        lay_idle(model, step.value * clock_cycles_in(bus_timing_clock(model->timing), PS_PER_US));
        return;
    }
    if (step.op == OP_SPEED) {
        model->phases = step.value ? BUS_FAST_PHASES : BUS_SLOW_PHASES;
    } else if (step.op != OP_REPEAT) {
        set_pins(model, step.op == OP_RESET ? BUS_RESET : BUS_BACKLIGHT,
                 step.value ? UINT64_MAX : 0);
    }
    lay_idle(model, 1);
}

const struct bus_stretch *bus_model_next(struct bus_model *model, bool is_late)
{
    if (model->taken < model->queued) {
        return &model->queue[model->taken++];
    }
    if (script_cursor_has_ended(&model->cursor)) {
        return NULL;
    }
    struct script_step step = script_cursor_step(&model->cursor);

    model->queued = 0;
    model->taken = 1;
    if (is_late && step.op == OP_PIXELS) {
        lay_idle(model, 1);
    } else {
        lay_step(model, step);
        script_cursor_advance(&model->cursor);
    }
    return &model->queue[0];
}

static bool play(void *context, struct sink sink, struct error *error)
{
    struct bus_player *player = context;
    struct sample_buffer pins = {.sink = sink};
    struct clock clock = clock_start(bus_timing_clock(player->model.timing), 0);
    struct bus_stretch last = {0};

    (void)error;
    for (bool goes_on = true; goes_on && !pins.is_unwanted;) {
        uint64_t mark = last.ends_read ? player->read_mark : 0;
        const struct bus_stretch *next = bus_model_next(&player->model, false);

        goes_on = next != NULL;
        last = next ? *next : last;
        sample_buffer_put(&pins,
                          (struct sample){clock.rise.time_ps, last.level | mark, last.undriven});
        for (int64_t i = 0; i < last.cycles; i++) {
            clock_take(&clock, &clock.rise);
        }
    }
    sample_buffer_flush(&pins);
    return true;
}

struct stimulus bus_player_stimulus(struct bus_player *player)
{
    return (struct stimulus){play, player};
}
