#include "run/export/memory.h"

#include <inttypes.h>

#include "core/text.h"

/* Counts for every number of run bits at once. */
struct counter {
    int64_t cycle;
    int64_t loop_cycle;
    int64_t runs;
    int64_t extra_words[MAX_RUN_BITS + 1]; /* for runs that are too long for one */
    int64_t loop_words[MAX_RUN_BITS + 1];
};

static bool count_run(void *context, uint64_t level, int64_t cycles)
{
    struct counter *counter = context;

    (void)level;
    for (size_t i = 0; counter->cycle == counter->loop_cycle && i <= MAX_RUN_BITS; i++) {
        counter->loop_words[i] = counter->runs + counter->extra_words[i];
    }
    for (size_t i = 0; i <= MAX_RUN_BITS && (cycles - 1) >> i; i++) {
        counter->extra_words[i] += (cycles - 1) >> i;
    }
    counter->cycle += cycles;
    counter->runs++;
    return true;
}

static unsigned best_run_bits(const struct counter *counter, unsigned pin_bits)
{
    unsigned best = 0;

    for (unsigned bits = 1; bits <= MAX_RUN_BITS; bits++) {
        if ((counter->runs + counter->extra_words[bits]) * (pin_bits + bits) <
            (counter->runs + counter->extra_words[best]) * (pin_bits + best)) {
            best = bits;
        }
    }
    return best;
}

bool memory_plan(struct memory *memory, const struct vectors *vectors, unsigned run_bits,
                 struct error *error)
{
    struct counter counter = {.cycle = vectors->stored.from, .loop_cycle = vectors->loop_cycle};
    struct layout layout = layout_of(vectors->panel, vectors->pins & ~vectors->clock_pin);
    int64_t loop_frames = vectors_loop_frames(vectors->panel);

    if (vectors->lines.count == 0 && vectors->frames.count % loop_frames != 0) {
        return FAIL(error,
                    "--frames: a memory plays in a loop, and one that is not a multiple of %s "
                    "would harm %s",
                    count_show(loop_frames, "frame").text, vectors->panel->id);
    }
    if (!vectors_play_runs(vectors, vectors->stored, (struct run_sink){count_run, &counter},
                           error)) {
        return false;
    }
    run_bits = run_bits == BEST_RUN_BITS ? best_run_bits(&counter, layout.bits) : run_bits;
    *memory = (struct memory){
        .vectors = vectors,
        .layout = layout,
        .run_bits = run_bits,
        .bits = layout.bits + run_bits,
        .words = counter.runs + counter.extra_words[run_bits],
        .loop_word = vectors->loop_cycle == NO_CYCLE ? -1 : counter.loop_words[run_bits],
    };
    return true;
}

void memory_describe(const struct memory *memory, struct header *header)
{
    const struct cycles *stored = &memory->vectors->stored;

    header_add_layout(header, &memory->layout);
    header_add(header, "pin bits", "%u", memory->layout.bits);
    header_add(header, "run bits", "%u, %s", memory->run_bits,
               memory->run_bits ? "above the pins: how many more clocks the word lasts"
                                : "so each word lasts one clock");
    header_add(header, "words", "%" PRId64, memory->words);
    header_add(header, "clocks", "%" PRId64, stored->to - stored->from);
    if (memory->loop_word >= 0) {
        header_add(header, "loop word", "%" PRId64, memory->loop_word);
    } else {
        header_add(header, "loop word", "none");
    }
}

struct packer {
    const struct memory *memory;
    struct word_sink sink;
    int64_t address;
};

static bool pack_run(void *context, uint64_t level, int64_t cycles)
{
    struct packer *packer = context;
    const struct memory *memory = packer->memory;
    uint64_t pins = layout_pack(&memory->layout, level);
    int64_t longest = (int64_t)BIT(memory->run_bits);

    for (; cycles > 0; cycles -= longest) {
        uint64_t more = (uint64_t)smaller(cycles, longest) - 1;

        if (!packer->sink.read(packer->sink.context, packer->address++,
                               more << memory->layout.bits | pins)) {
            return false;
        }
    }
    return true;
}

bool memory_play(const struct memory *memory, struct word_sink sink, struct error *error)
{
    struct packer packer = {memory, sink, 0};

    return vectors_play_runs(memory->vectors, memory->vectors->stored,
                             (struct run_sink){pack_run, &packer}, error);
}
