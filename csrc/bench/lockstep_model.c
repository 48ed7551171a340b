/* Plays the model on after a lockstep has ended, so that waveforms can show it beside the design.
 */
#include "bench/lockstep.h"

/* Returns false once the model has ended. */
static bool next_cycle(struct lockstep *lockstep, uint64_t *pins)
{
    if (lockstep->left == 0 && lockstep->state == LOCKSTEP_DIFFERED && lockstep->next) {
        lockstep->left = lockstep->model.next(lockstep->model.context, &lockstep->next);
    }
    if (lockstep->left == 0) {
        lockstep->next = NULL;
        return false;
    }
    lockstep->left--;
    *pins = *lockstep->next++;
    return true;
}

void lockstep_show_model(struct lockstep *lockstep, const struct sample *samples, size_t count)
{
    struct annotations *annotations = lockstep->annotations;
    struct sample batch[BATCH_SAMPLES];
    size_t filled = 0;

    if (lockstep->state == LOCKSTEP_DIFFERED) {
        annotations->bookmarks_ps[BOOKMARK_LOCKSTEP] = lockstep->differing.time_ps;
    }
    for (size_t i = 0; i + 1 < count; i += 2) {
        uint64_t pins = 0;
        uint64_t known = next_cycle(lockstep, &pins) ? UINT64_MAX : 0;

        batch[filled++] = (struct sample){samples[i].time_ps,
                                          (pins | lockstep->model.clock_pins) & known, ~known};
        batch[filled++] = (struct sample){
            samples[i + 1].time_ps, (pins | lockstep->model.inverted_clock_pins) & known, ~known};
        if (filled == BATCH_SAMPLES || i + 3 >= count) {
            model_trace_show(&annotations->model, batch, filled);
            filled = 0;
        }
    }
}
