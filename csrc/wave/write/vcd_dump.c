/* Writes VCD. Values are put into the buffer in whole words, and the spare bytes written over. */
#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "wave/write/format.h"

enum {
    BUFFER_SIZE = 1 << 16,
    /* Room for a time and one value of any kind. */
    SLACK_SIZE = MAX_TRACK_BITS + 4 * TRACK_NAME_SIZE,
    FIRST_CODE = '!',
    CODES = '~' - FIRST_CODE + 1,
    BYTE_VALUES = 256,
    /* A time is a head, which seldom changes, and two groups of digits. */
    GROUP_DIGITS = 4,
    GROUP_VALUES = 10000,
    HEAD_UNIT = GROUP_VALUES * GROUP_VALUES,
    HEAD_SIZE = 24,
};

struct vcd_writer {
    size_t used;
    uint64_t head_time;
    size_t head_size;
    char head[HEAD_SIZE];
    char bytes[BYTE_VALUES][BYTE_BITS];
    char groups[GROUP_VALUES][GROUP_DIGITS];
    char buffer[BUFFER_SIZE + SLACK_SIZE];
};

static void flush(struct dump *dump)
{
    struct vcd_writer *vcd = dump->writer;

    dump_write(dump, vcd->buffer, vcd->used);
    vcd->used = 0;
}

static inline void advance(struct dump *dump, const char *end)
{
    struct vcd_writer *vcd = dump->writer;

    vcd->used = (size_t)(end - vcd->buffer);
    if (RARELY(vcd->used >= BUFFER_SIZE)) {
        flush(dump);
    }
}

static void put_text(struct dump *dump, const char *text)
{
    struct vcd_writer *vcd = dump->writer;

    advance(dump, stpcpy(vcd->buffer + vcd->used, text));
}

static inline char *put_code(char *at, size_t track)
{
    while (RARELY(track >= CODES)) {
        *at++ = (char)(FIRST_CODE + track % CODES);
        track = track / CODES - 1;
    }
    *at++ = (char)(FIRST_CODE + track);
    return at;
}

static void enter(struct dump *dump, const char *scope)
{
    put_text(dump, "$scope module ");
    put_text(dump, scope);
    put_text(dump, " $end\n");
}

static void leave(struct dump *dump)
{
    put_text(dump, "$upscope $end\n");
}

static void declare(struct dump *dump, size_t index)
{
    const struct track *track = &dump->tracks[index];
    char label[TRACK_NAME_SIZE];
    char line[2 * TRACK_NAME_SIZE];
    char code[HEAD_SIZE];

    *put_code(code, index) = '\0';
    track_label(track, " ", label);
    text_format(line, sizeof line, "$var %s %" PRId64 " %s %s $end\n",
                track->width == TRACK_TEXT ? "string" : "wire", larger(track->width, 1), code,
                label);
    put_text(dump, line);
}

static void fill_tables(struct vcd_writer *vcd)
{
    for (unsigned value = 0; value < BYTE_VALUES; value++) {
        dump_spell(vcd->bytes[value], BYTE_BITS, value, 0);
    }
    for (unsigned value = 0; value < GROUP_VALUES; value++) {
        for (unsigned rest = value, i = GROUP_DIGITS; i-- > 0; rest /= 10) {
            vcd->groups[value][i] = (char)('0' + rest % 10);
        }
    }
}

static void begin(struct dump *dump)
{
    char line[TRACK_NAME_SIZE];

    fill_tables(dump->writer);
    if (dump->comment) {
        put_text(dump, "$comment\n");
        flush(dump);
        dump_write(dump, dump->comment, strlen(dump->comment));
        put_text(dump, "$end\n");
    }
    put_text(dump, "$version " DUMP_WRITER " $end\n$timescale 1ps $end\n");
    if (dump->zero_ps != 0) {
        text_format(line, sizeof line, "$timezero %" PRId64 " $end\n", dump->zero_ps);
        put_text(dump, line);
    }
    dump_walk(dump);
    put_text(dump, "$enddefinitions $end\n");
}

static char *put_time(struct vcd_writer *vcd, uint64_t time, char *at)
{
    if (RARELY(time < HEAD_UNIT)) {
        return at + snprintf(at, HEAD_SIZE, "#%" PRIu64 "\n", time);
    }
    if (RARELY(time - vcd->head_time >= HEAD_UNIT)) {
        vcd->head_time = time - time % HEAD_UNIT;
        vcd->head_size = (size_t)snprintf(vcd->head, HEAD_SIZE, "#%" PRIu64, time / HEAD_UNIT);
    }
    uint32_t rest = (uint32_t)(time - vcd->head_time);

    memcpy(at, vcd->head, HEAD_SIZE);
    at += vcd->head_size;
    at = mempcpy(at, vcd->groups[rest / GROUP_VALUES], GROUP_DIGITS);
    at = mempcpy(at, vcd->groups[rest % GROUP_VALUES], GROUP_DIGITS);
    *at++ = '\n';
    return at;
}

static inline char *start_value(struct dump *dump)
{
    struct vcd_writer *vcd = dump->writer;
    char *at = vcd->buffer + vcd->used;

    if (dump->owes_time) {
        dump->owes_time = false;
        return put_time(vcd, dump->time, at);
    }
    return at;
}

static inline void end_value(struct dump *dump, char *at, size_t track)
{
    at = put_code(at, track);
    *at++ = '\n';
    advance(dump, at);
}

static void put_digits(struct dump *dump, size_t track, const char *digits)
{
    char *at = start_value(dump);

    *at++ = 'b';
    at = mempcpy(at, digits, dump->tracks[track].width);
    *at++ = ' ';
    end_value(dump, at, track);
}

static void put_bits(struct dump *dump, size_t track, uint64_t level, uint64_t unknown)
{
    struct vcd_writer *vcd = dump->writer;
    uint32_t width = dump->tracks[track].width;
    char *at = start_value(dump);

    if (width == 1) {
        *at++ = dump_digit(level, unknown);
        end_value(dump, at, track);
        return;
    }
    *at++ = 'b';
    if (RARELY(unknown)) {
        dump_spell(at, width, level, unknown);
    } else {
        uint64_t rest = level << (sizeof level * BYTE_BITS - width);

        for (uint32_t done = 0; done < width; done += BYTE_BITS, rest <<= BYTE_BITS) {
            memcpy(at + done, vcd->bytes[rest >> (sizeof rest - 1) * BYTE_BITS], BYTE_BITS);
        }
    }
    at[width] = ' ';
    end_value(dump, at + width + 1, track);
}

/* GTKWave's extension. It reads octal escapes. */
static void put_string(struct dump *dump, size_t track, const char *text)
{
    char *at = start_value(dump);

    *at++ = 's';
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        if (*byte <= ' ' || *byte > '~' || *byte == '\\') {
            at += snprintf(at, HEAD_SIZE, "\\%03o", *byte);
        } else {
            *at++ = (char)*byte;
        }
    }
    *at++ = ' ';
    end_value(dump, at, track);
}

static void end(struct dump *dump)
{
    advance(dump, start_value(dump));
    flush(dump);
}

const struct dump_class vcd_dump = {
    sizeof(struct vcd_writer),
    begin,
    enter,
    leave,
    declare,
    put_bits,
    put_digits,
    put_string,
    end,
    NULL,
};
