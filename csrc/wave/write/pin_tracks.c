#include "wave/write/pin_tracks.h"

void pin_tracks_declare(struct pin_tracks *pins, const struct panel *panel, uint64_t wanted,
                        const char *scope, struct track *tracks, size_t *count)
{
    *pins = (struct pin_tracks){0};
    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        /* Until --set has chosen between them, two pins may have one bit. */
        if (!(pin->mask & wanted) || (pin->mask & pins->pins)) {
            continue;
        }
        for (uint64_t rest = pin->mask; rest; rest &= rest - 1) {
            pins->of_bit[lowest_bit(rest)].mask = pin->mask;
            pins->of_bit[lowest_bit(rest)].track = (uint32_t)*count;
            pins->of_bit[lowest_bit(rest)].shift = lowest_bit(pin->mask);
        }
        pins->pins |= pin->mask;
        tracks[(*count)++] = (struct track){.scope = scope, .name = pin->name, .width = pin->bits};
    }
    pins->unwritten = pins->pins;
}

void pin_tracks_write(struct pin_tracks *pins, struct dump *dump, const struct sample *sample)
{
    uint64_t changed = samples_differ(sample, &pins->latest);

    changed = (changed & pins->pins) | pins->unwritten;
    pins->unwritten = 0;
    pins->latest = *sample;
    while (changed) {
        unsigned bit = lowest_bit(changed);
        uint32_t shift = pins->of_bit[bit].shift;

        changed &= ~pins->of_bit[bit].mask;
        dump_bits(dump, pins->of_bit[bit].track, sample->level >> shift, sample->unknown >> shift);
    }
}

static bool read_samples(void *context, const struct sample *samples, size_t count)
{
    struct pin_writer *writer = context;

    for (size_t i = 0; i < count; i++) {
        dump_time(writer->dump, samples[i].time_ps);
        pin_tracks_write(&writer->pins, writer->dump, &samples[i]);
    }
    return !dump_has_failed(writer->dump);
}

struct sink pin_writer_input(struct pin_writer *writer)
{
    return (struct sink){read_samples, writer};
}
