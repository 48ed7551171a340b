#include "wave/read/vcd_scan.h"

#include <limits.h>

#ifdef __x86_64__
#include <immintrin.h>
#endif

enum shape {
    SHAPE_OTHER,
    SHAPE_TWO_WORDS, /* a value, a blank and an identifier */
    SHAPE_ONE_WORD,  /* a state and an identifier */
};

/* What a line that starts with each character looks like. */
static const uint8_t SHAPES[UCHAR_MAX + 1] = {
    ['b'] = SHAPE_TWO_WORDS, ['r'] = SHAPE_TWO_WORDS, ['s'] = SHAPE_TWO_WORDS,
    ['0'] = SHAPE_ONE_WORD,  ['1'] = SHAPE_ONE_WORD,  ['x'] = SHAPE_ONE_WORD,
    ['z'] = SHAPE_ONE_WORD,
};

/* A bit for each byte of a block. */
struct block {
    uint64_t feeds;
    uint64_t gaps; /* line feeds, blanks and control characters */
};

typedef struct block block_reader(const char *bytes);

static inline uint64_t gather_top_bits(uint64_t word)
{
    return word * UINT64_C(0x0002040810204081) >> 56;
}

static inline struct block read_block_portably(const char *bytes)
{
    struct block block = {0};

    for (unsigned i = 0; i < SCAN_BLOCK_SIZE; i += WORD_BYTES) {
        uint64_t word = word_at(bytes + i);

        block.feeds |= gather_top_bits(bytes_below(word ^ EACH_BYTE('\n'), 1)) << i;
        block.gaps |= gather_top_bits(bytes_below(word, ' ' + 1)) << i;
    }
    return block;
}

/*
 * The blanks that are the second in their line and do not end it. Adding a one after each blank
 * carries along the word that follows and lands on the next gap.
 */
static inline uint64_t find_second_blanks(struct block block, char next, uint64_t *carry)
{
    uint64_t blanks = block.gaps & ~block.feeds;
    uint64_t line_ends = block.feeds >> 1 | (uint64_t)(next == '\n') << (WORD_BITS - 1);
    uint64_t landed;

    *carry = __builtin_add_overflow(~block.gaps, blanks << 1 | *carry, &landed) |
             blanks >> (WORD_BITS - 1);
    return landed & blanks & ~line_ends;
}

/* Writes eight at a time, wanted or not, since a loop of unknown length is mispredicted. */
static ALWAYS_INLINE uint32_t *note_starts(uint32_t *starts, uint64_t feeds, uint32_t offset)
{
    uint32_t *end = starts + __builtin_popcountll(feeds);

    do {
#pragma GCC unroll 8
        for (int i = 0; i < 8; i++) {
            *starts++ = offset + 1 + lowest_bit(feeds | BIT(WORD_BITS - 1));
            feeds &= feeds - 1;
        }
    } while (feeds);
    return end;
}

/* Returns whether no line has more than two words. */
static ALWAYS_INLINE bool find_lines(struct slice window, struct vcd_scan *scan, block_reader *read)
{
    uint32_t size = (uint32_t)slice_size(window);
    uint32_t *next = scan->starts + 1;
    uint64_t second_blanks = 0;
    uint64_t carry = 0;

    scan->starts[0] = 0;
    for (uint32_t at = 0; at < size && next <= scan->starts + SCAN_LINES; at += SCAN_BLOCK_SIZE) {
        struct block block = read(window.start + at);

        if (RARELY(size - at < SCAN_BLOCK_SIZE)) {
            block.feeds &= bit_range(0, size - at);
            block.gaps &= bit_range(0, size - at);
        }
        second_blanks |= find_second_blanks(block, window.start[at + SCAN_BLOCK_SIZE], &carry);
        next = note_starts(next, block.feeds, at);
    }
    scan->line_count = (size_t)(next - scan->starts) - 1;
    return second_blanks == 0;
}

static ALWAYS_INLINE bool is_ignored(struct slice line, const struct vcd_ids *ids)
{
    unsigned size = last_word_size(line.end);
    bool is_one_word = line.start + size == line.end;
    uint64_t net = short_id_net(line.end, (size - is_one_word) % WORD_BYTES);

    return (SHAPES[(unsigned char)*line.start] == SHAPE_TWO_WORDS + is_one_word) &
           (size < SHORT_ID_SIZE) & (vcd_id_slot(ids, net) == ID_IGNORED);
}

static ALWAYS_INLINE void scan_with(struct slice window, const struct vcd_ids *ids,
                                    struct vcd_scan *restrict scan, block_reader *read)
{
    bool is_regular = find_lines(window, scan, read);

    for (size_t first = 0; first < scan->line_count; first += WORD_BITS) {
        size_t count = (size_t)smaller((int64_t)(scan->line_count - first), WORD_BITS);
        uint64_t kept = UINT64_MAX >> (WORD_BITS - count);

        for (size_t i = 0; is_regular && ids && i < count; i++) {
            kept ^= (uint64_t)is_ignored(vcd_scan_line(scan, window.start, first + i), ids) << i;
        }
        scan->kept[first / WORD_BITS] = kept;
    }
}

void vcd_scan_portably(struct slice window, const struct vcd_ids *ids, struct vcd_scan *scan)
{
    scan_with(window, ids, scan, read_block_portably);
}

#ifdef __x86_64__
#define WITH_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

WITH_AVX2 static inline struct block read_block_with_avx2(const char *bytes)
{
    struct block block = {0};

    for (unsigned i = 0; i < SCAN_BLOCK_SIZE; i += sizeof(__m256i)) {
        __m256i text = _mm256_loadu_si256((const void *)(bytes + i));
        __m256i feeds = _mm256_cmpeq_epi8(text, _mm256_set1_epi8('\n'));
        __m256i gaps = _mm256_cmpeq_epi8(text, _mm256_min_epu8(text, _mm256_set1_epi8(' ')));

        block.feeds |= (uint64_t)(uint32_t)_mm256_movemask_epi8(feeds) << i;
        block.gaps |= (uint64_t)(uint32_t)_mm256_movemask_epi8(gaps) << i;
    }
    return block;
}

WITH_AVX2 static void scan_with_avx2(struct slice window, const struct vcd_ids *ids,
                                     struct vcd_scan *scan)
{
    scan_with(window, ids, scan, read_block_with_avx2);
}
#endif

vcd_scanner *vcd_fastest_scanner(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) {
        return scan_with_avx2;
    }
#endif
    return vcd_scan_portably;
}
