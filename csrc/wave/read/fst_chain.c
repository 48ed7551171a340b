#include "wave/read/fst_chain.h"

enum {
    /* A value of any width is taken this many digits at a time. */
    PIECE_DIGITS = 256,
    STATE_MASK = 7,
};

bool fst_chain_fits(const struct fst_chain *chain)
{
    const struct route *route = chain->route;

    for (uint64_t rest = route->pins; rest; rest &= rest - 1) {
        if (chain->routing->wiring->wires[lowest_bit(rest)].bit >= chain->storage.size) {
            return false;
        }
    }
    return chain->storage.is_real == (route->pins == 0);
}

/* Zeros and ones are packed eight to a byte, from the top. Any other digits have a byte each. */
static void take_digits(struct fst_stream *stream, bool is_packed, char *digits, size_t count)
{
    unsigned byte = 0;

    if (!is_packed) {
        fst_take_bytes(stream, digits, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        byte = i % BYTE_BITS ? byte << 1 : fst_take_byte(stream);
        digits[i] = byte & BIT(BYTE_BITS - 1) ? '1' : '0';
    }
}

/* A real's bytes are its digits, and are even packed if they happen to be '0' and '1'. */
static void take_real(const struct fst_chain *chain, struct fst_stream *stream, bool is_packed,
                      struct fst_instant *instant)
{
    uint64_t bits;

    take_digits(stream, is_packed, (char *)&bits, sizeof bits);
    bits = chain->swaps_reals ? __builtin_bswap64(bits) : bits;
    memcpy(&instant->real, &bits, sizeof bits);
    instant->has_real = true;
}

static void set_states(const struct fst_chain *chain, const struct fst_stream *stream,
                       struct slice states, uint32_t low_bit, struct fst_instant *instant)
{
    if (!route_some_states(chain->routing, chain->route, states, low_bit, &instant->pins)) {
        fst_stream_damaged(stream, "has a value that is not one for a pin");
    }
}

static void take_value(const struct fst_chain *chain, struct fst_stream *stream, bool is_packed,
                       struct fst_instant *instant)
{
    char digits[PIECE_DIGITS];

    if (chain->storage.is_real) {
        take_real(chain, stream, is_packed, instant);
        return;
    }
    for (uint32_t left = chain->storage.size; left > 0 && !stream->file->has_failed;) {
        uint32_t count = (uint32_t)smaller(left, PIECE_DIGITS);

        left -= count;
        take_digits(stream, is_packed, digits, count);
        set_states(chain, stream, (struct slice){digits, digits + count}, left, instant);
    }
}

void fst_chain_take_first(const struct fst_chain *chain, struct fst_stream *stream,
                          struct fst_instant *instant)
{
    take_value(chain, stream, false, instant);
    instant->changed |= chain->route->pins;
}

/* For up to 64 bits. */
static inline uint64_t take_packed_bits(struct fst_stream *stream, uint32_t width)
{
    uint64_t value = 0;

    for (uint32_t taken = 0; taken < width; taken += BYTE_BITS) {
        value = value << BYTE_BITS | fst_take_byte(stream);
    }
    return value >> (-width % BYTE_BITS);
}

static inline void take_change(struct fst_chain *chain, struct fst_instant *instant)
{
    uint32_t size = chain->storage.size;
    bool is_packed = chain->code % 2 == 0;

    if (size == 1 && is_packed) {
        route_value(chain->route, chain->code >> 1 & 1, &instant->pins);
    } else if (size == 1) {
        const char *state = &FST_STATES[chain->code >> 1 & STATE_MASK];

        set_states(chain, &chain->stream, (struct slice){state, state + 1}, 0, instant);
    } else if (size <= SAMPLE_BITS && is_packed && !chain->storage.is_real) {
        route_value(chain->route, take_packed_bits(&chain->stream, size), &instant->pins);
    } else {
        take_value(chain, &chain->stream, is_packed, instant);
    }
    instant->changed |= chain->route->pins;
}

/* A step is under 2^63, and so is an index that has been reached, so their sum cannot wrap. */
static inline void find_change(struct fst_chain *chain)
{
    unsigned shift = FST_STEP_SHIFT;

    chain->has_change = fst_stream_has_more(&chain->stream);
    if (!chain->has_change) {
        return;
    }
    chain->code = fst_take_varint(&chain->stream);
    if (chain->storage.size == 1) {
        shift = chain->code % 2 ? FST_STEP_SHIFT_STATE : FST_STEP_SHIFT_LEVEL;
    }
    chain->time_index += chain->code >> shift;
}

void fst_chain_open(struct fst_chain *chain, const struct fst_changes *changes,
                    struct fst_part part)
{
    fst_changes_open_chain(changes, part, &chain->stream);
    chain->time_index = 0;
    find_change(chain);
}

void fst_chain_take(struct fst_chain *chain, uint64_t first, size_t count,
                    struct fst_instant *instants)
{
    while (chain->has_change && chain->time_index - first < count) {
        take_change(chain, &instants[chain->time_index - first]);
        find_change(chain);
    }
}
