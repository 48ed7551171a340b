/* A controller chip: takes words from any bus, answers reads, and draws what its glass shows. */
#ifndef CHIPS_CHIP_H
#define CHIPS_CHIP_H

#include "chips/blanks.h"
#include "chips/command_log.h"
#include "chips/glass.h"
#include "chips/traffic.h"
#include "core/pixel.h"

#define LOW_BYTE UINT32_C(0xFF)

enum {
    MAX_FINDINGS = 6,
};

/* The slips of a host that a chip can be sure of. */
enum slip_kind {
    SLIP_DISPLAY_ON_AS_DATA,
    SLIP_WIDE_FORMAT,
    SLIP_SHORT_PIXELS,
    SLIP_NO_WINDOW,
    SLIP_WINDOW_OVERFLOW,
    SLIP_NO_DUMMY_READ,
    SLIP_PIXEL_CLOCK,
    SLIP_SHORT_LINE,
    SLIP_SHORT_FRAME,
    SLIP_GLASS_TYPE,
    SLIPS,
};

/* The words are those for the first time that it was made. */
struct slip {
    int64_t count;
    char finding[REASON_SIZE];
    char fix[REASON_SIZE];
    bool spoils_picture; /* without it, the words sent would have made the picture expected */
};

struct word {
    uint32_t value;
    uint32_t unknown; /* the bits that have no defined level */
};

/* One read or write. */
struct access {
    struct span span;
    bool is_read;
    bool is_data;
    struct word word;
};

/* The start of each chip's own struct. */
struct chip {
    const struct chip_class *class;
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct chip_wiring wiring;
    const struct panel *panel;
    struct meter *meters;
    struct command_log log;
    struct glass glass;
    uint32_t data_pins; /* the bits that it would take from the next data write */
    int64_t accesses;
    int64_t busy_from_ps; /* the end of a command that the host must wait after, or NEVER */
    int64_t reset_end_ps; /* NEVER once an access has followed it */
    int64_t unlit_ps;     /* from when the backlight counts as off, or NOT_YET */
    bool sees_host_start; /* the source is a live host, so nothing came before the run */
    bool has_been_reset;
    bool knows_start; /* from a reset, or from a set-up that must have followed power-on */
    bool is_set_up;   /* the host has begun to prepare the glass */
    bool is_in_reset;
    bool runs_on_reference; /* known to, that is */
    const char *doubt;      /* why the words may not be those that the chip took; or NULL */
    int64_t doubt_ps;       /* when there first was one, or NEVER */
    const char *lost;       /* why pixels may not be where the chip put them; or NULL */
    struct {
        const char *format;
        char text[REASON_SIZE];
    } findings[MAX_FINDINGS]; /* the first of each kind */
    size_t finding_count;
    char complaint[REASON_SIZE]; /* the latest */
    /* Evidence for chip_diagnose. */
    struct slip slips[SLIPS];
    struct blanks blanks; /* none unless the screen never showed anything */
    bool may_light_later; /* had the trace gone on */
    bool hides_picture;   /* but for those, the glass would show the picture expected */
};

struct chip_class {
    size_t size;
    int columns; /* of its memory */
    int rows;
    bool is_monochrome; /* it takes PIXEL_FORMAT_PAGES, and no other */
    uint32_t blank_colour;
    /* Checks a panel that names it. */
    bool (*validate)(const struct panel *panel, struct chip_wiring wiring, struct error *error);

    /* Sets up a chip whose history is unknown, as a working host would have left it. */
    void (*assume_configured)(struct chip *chip);
    void (*reset)(struct chip *chip);
    void (*write)(struct chip *chip, const struct access *access);
    /* What a read would return. It changes nothing, as `read` follows when the strobe ends. */
    struct word (*answer)(const struct chip *chip, bool is_data, int64_t time_ps);
    void (*read)(struct chip *chip, const struct access *access);
    /* At a reset or the end of the trace: closes the command in progress, and judges the settings.
     */
    void (*settle)(struct chip *chip);
    /* Adds each setting that keeps the glass from showing anything. */
    void (*find_blanks)(const struct chip *chip, struct blanks *blanks);
    /* Returns the bits of a pixel that count. */
    uint32_t (*draw)(const struct chip *chip, struct image *image);
    /* Writes a setting that would explain a wrong picture, if there is one. */
    void (*suspect)(const struct chip *chip, char *text, size_t size);
    /* Finds the causes of the rows that are the chip's own; may be NULL. */
    void (*diagnose)(const struct chip *chip, const struct diagnosis_context *diagnosis);

    /* The rest is for the reference model, which plays its host. */
    int max_multiplier; /* of its PLL; 0 if it has none */
    int max_divider;
    uint64_t timing_fields; /* a bit for each enum chip_timing_field that it has a use for */
    uint64_t mistakes;      /* and for each enum mistake that its traffic can make */
    /* Adds all that follows the reset pulse. */
    bool (*write_traffic)(const struct traffic *traffic, struct script *script,
                          struct error *error);
};

const struct chip_class *chip_class_of(const struct panel *panel);
bool chip_validate(const struct panel *panel, struct chip_wiring wiring, struct error *error);

/* Returns NULL when memory runs out. */
struct chip *chip_new(const struct monitor_setup *setup, struct chip_wiring wiring);
void chip_free(struct chip *chip);

void chip_begin_reset(struct chip *chip, int64_t time_ps);
void chip_end_reset(struct chip *chip, int64_t time_ps);
/* Ends the waits that are open, for an access whose word is not known. chip_access calls it. */
void chip_end_waits(struct chip *chip, struct span span);
void chip_access(struct chip *chip, const struct access *access);

static inline bool chip_is_unlit(const struct chip *chip, int64_t time_ps)
{
    return time_ps >= chip->unlit_ps;
}

/* As the class's find_blanks, but it knows of the reset pin and the backlight too. */
void chip_find_blanks(const struct chip *chip, int64_t time_ps, struct blanks *blanks);

/* Whether a set-up that begins now is the first that the chip has had since power-on. */
static inline bool chip_may_be_new(const struct chip *chip)
{
    return !chip->knows_start && !glass_is_painted(&chip->glass);
}

/* From now until a reset, what is decoded cannot make a row fail. `why` must be a constant. */
void chip_doubt(struct chip *chip, const char *why, int64_t time_ps);

/* Breaks the `protocol` row, and marks the log's entry. */
void chip_complain(struct chip *chip, enum status severity, struct span span, const char *format,
                   ...) PRINTF_LIKE(4, 5);

/* Keeps the latest complaint and its fix for the diagnosis, unless the words are in doubt. */
void chip_slip(struct chip *chip, enum slip_kind kind, const char *fix, ...) PRINTF_LIKE(3, 4);

/* How grave a fault in the words is. */
static inline enum status chip_fault(const struct chip *chip)
{
    return chip->doubt ? STATUS_UNRESOLVED : STATUS_FAIL;
}

/* Makes notes of the findings that the row has no room for, and says what was taken on trust. */
void chip_remark(const struct chip *chip);

/* Finds the causes of a blank or a wrong picture, and of the slips. */
void chip_diagnose(const struct chip *chip, const struct diagnosis_context *diagnosis);

#endif
