#include "protocols/bus/lockstep.h"

struct bus_lockstep bus_lockstep_start(struct bus_model model, struct annotations *annotations)
{
    annotations->model.pins = model.panel->all_pins;
    return (struct bus_lockstep){
        .outcome = {.annotations = annotations, .compared = model.panel->all_pins},
        .model = model,
    };
}

static void show_model(const struct bus_lockstep *lockstep, int64_t time_ps)
{
    struct annotations *annotations = lockstep->outcome.annotations;
    struct sample pins = {time_ps, lockstep->stretch.level, lockstep->stretch.undriven};

    annotations->bookmarks_ps[BOOKMARK_LOCKSTEP] = lockstep->outcome.differing.time_ps;
    model_trace_show(&annotations->model, &pins, 1);
}

static void compare(struct bus_lockstep *lockstep, struct sample sample)
{
    struct lockstep *outcome = &lockstep->outcome;
    const struct bus_stretch *stretch = &lockstep->stretch;
    uint64_t differing = (sample.level ^ stretch->level) | (sample.unknown ^ stretch->undriven);

    if (RARELY(differing & outcome->compared)) {
        outcome->state = LOCKSTEP_DIFFERED;
        outcome->compared &= differing;
        outcome->differing = sample;
        outcome->expected = stretch->level;
        outcome->undriven = outcome->compared & stretch->undriven;
        show_model(lockstep, sample.time_ps);
    } else {
        outcome->cycle++;
    }
}

bool bus_lockstep_step(struct bus_lockstep *lockstep, struct sample sample, int64_t excused_cycles)
{
    struct lockstep *outcome = &lockstep->outcome;

    if (RARELY(outcome->state == LOCKSTEP_WAITING)) {
        if (!(sample.level & LOCKSTEP_START)) {
            return true;
        }
        outcome->state = LOCKSTEP_RUNNING;
        outcome->annotations->model.agrees_from_ps = sample.time_ps;
    }
    if (lockstep->stretch.cycles == 0) {
        bool is_late =
            (sample.level & LOCKSTEP_STARVED) && lockstep->starved_cycles++ < excused_cycles;
        const struct bus_stretch *next = bus_model_next(&lockstep->model, is_late);

        if (!next) {
            outcome->state = outcome->state == LOCKSTEP_RUNNING ? LOCKSTEP_MATCHED : outcome->state;
            return false;
        }
        lockstep->stretch = *next;
        if (RARELY(outcome->state == LOCKSTEP_DIFFERED)) {
            show_model(lockstep, sample.time_ps);
        }
    }
    if (outcome->state == LOCKSTEP_RUNNING) {
        compare(lockstep, sample);
    }
    lockstep->stretch.cycles--;
    return true;
}
