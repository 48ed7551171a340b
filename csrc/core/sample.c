#include "core/sample.h"

static bool read_both(void *context, const struct sample *samples, size_t count)
{
    const struct sink_pair *pair = context;

    pair->watcher.read(pair->watcher.context, samples, count);
    return pair->leader.read(pair->leader.context, samples, count);
}

struct sink sink_pair_input(struct sink_pair *pair)
{
    return pair->watcher.read ? (struct sink){read_both, pair} : pair->leader;
}
