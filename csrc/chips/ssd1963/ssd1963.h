/* The Solomon SSD1963: what the parts of its model share. */
#ifndef CHIPS_SSD1963_SSD1963_H
#define CHIPS_SSD1963_SSD1963_H

#include "chips/chip.h"
#include "core/text.h"

/* The commands that do more than store their parameters. */
enum ssd1963_code {
    SSD_SOFT_RESET = 0x01,
    SSD_GET_POWER_MODE = 0x0A,
    SSD_GET_ADDRESS_MODE = 0x0B,
    SSD_GET_DISPLAY_MODE = 0x0D,
    SSD_GET_TEAR_STATUS = 0x0E,
    SSD_ENTER_SLEEP = 0x10,
    SSD_EXIT_SLEEP = 0x11,
    SSD_ENTER_PARTIAL = 0x12,
    SSD_ENTER_NORMAL = 0x13,
    SSD_EXIT_INVERT = 0x20,
    SSD_ENTER_INVERT = 0x21,
    SSD_GAMMA = 0x26,
    SSD_DISPLAY_OFF = 0x28,
    SSD_DISPLAY_ON = 0x29,
    SSD_COLUMNS = 0x2A,
    SSD_PAGES = 0x2B,
    SSD_WRITE_START = 0x2C,
    SSD_READ_START = 0x2E,
    SSD_PARTIAL_AREA = 0x30,
    SSD_SCROLL_AREA = 0x33,
    SSD_TEAR_OFF = 0x34,
    SSD_TEAR_ON = 0x35,
    SSD_ADDRESS_MODE = 0x36,
    SSD_SCROLL_START = 0x37,
    SSD_EXIT_IDLE = 0x38,
    SSD_ENTER_IDLE = 0x39,
    SSD_TEAR_SCANLINE = 0x44,
    SSD_GET_SCANLINE = 0x45,
    SSD_LCD_MODE = 0xB0,
    SSD_HORIZONTAL = 0xB4,
    SSD_VERTICAL = 0xB6,
    SSD_GPIO_SETUP = 0xB8,
    SSD_GPIO_VALUE = 0xBA,
    SSD_POST_PROCESSING = 0xBC,
    SSD_PWM = 0xBE,
    SSD_DYNAMIC_BACKLIGHT = 0xD0,
    SSD_PLL = 0xE0,
    SSD_PLL_MN = 0xE2,
    SSD_GET_PLL_STATUS = 0xE4,
    SSD_DEEP_SLEEP = 0xE5,
    SSD_PIXEL_CLOCK = 0xE6,
    SSD_PIXEL_FORMAT = 0xF0,
    SSD_CODES = 0x100,
};

/* The bits of set_address_mode. */
enum {
    SSD_ROWS_REVERSED = 0x80,
    SSD_COLUMNS_REVERSED = 0x40,
    SSD_ROWS_FIRST = 0x20,
    SSD_BGR = 0x08,
    SSD_MIRROR_X = 0x02,
    SSD_MIRROR_Y = 0x01,
};

enum {
    SSD1963_COLUMNS = 864,
    SSD1963_ROWS = 480,
    SSD_MAX_MULTIPLIER = 256,
    SSD_PLL_ON = 0x01,
    SSD_PLL_SELECTED = 0x02,
    SSD_PLL_LOCKED = 0x04,
    SSD_PLL_MN_APPLY = 0x04,
    SSD_PLL_N_MASK = 0x1F,
    SSD_24_BIT_GLASS = 0x20,
    SSD_SERIAL_GLASS = 0x40, /* in the second parameter */
    SSD_MAX_PARAMETERS = 9,
    SSD_MAX_WORDS = 3 * SSD1963_COLUMNS * SSD1963_ROWS,
    SSD_FORMATS = 8,
    SSD_FORMAT_SHIFT = 25,
    SSD_FPR_BITS = 20,
};

enum ssd1963_kind {
    SSD_UNKNOWN,
    SSD_RESERVED,
    SSD_SETS,      /* takes `count` parameters, which may be none */
    SSD_GETS,      /* answers `count` reads */
    SSD_GETS_BACK, /* answers with the parameters of the code before it */
    SSD_WRITES_MEMORY,
    SSD_READS_MEMORY,
};

struct ssd1963_command {
    const char *name;
    enum ssd1963_kind kind;
    int count;
    uint8_t initial[SSD_MAX_PARAMETERS];
};

/* Each pixel is `pixel_bits` of a stream of words, of `word_bits` each, high bits first. */
struct ssd1963_format {
    const char *name;
    unsigned word_bits;
    unsigned pixel_bits;
    uint32_t depth;
};

extern const struct chip_class ssd1963_chip;
extern const struct ssd1963_command SSD1963_COMMANDS[SSD_CODES];
extern const struct ssd1963_format SSD1963_FORMATS[SSD_FORMATS];

enum ssd1963_axis {
    SSD_ACROSS,
    SSD_DOWN,
};

/* A walk through the window. */
struct ssd1963_stream {
    int64_t first[2]; /* the column, then the row */
    int64_t size[2];
    bool is_reversed[2];
    int fast; /* the axis that advances first */
    int64_t step[2];
    int64_t pixels;        /* moved by this command */
    int64_t overflow;      /* pixels beyond the window */
    int64_t outside;       /* pixels within it, but beyond the memory */
    struct span lost_span; /* of the first of either */
    uint64_t bits;         /* the low `bit_count` are a part of a pixel */
    uint64_t unknown;
    unsigned bit_count;
};

/* The words written since write_memory_start, kept so that they can be read in another way. */
struct ssd1963_burst {
    int64_t count;
    int64_t area; /* of its window */
    bool is_whole_glass;
    const struct ssd1963_format *format;
    /* Of the bursts before it: those that had two bytes for each pixel, and the others. */
    int64_t two_byte_bursts;
    int64_t other_bursts;
    uint32_t words[SSD_MAX_WORDS];
};

struct ssd1963_modes {
    bool is_awake;
    bool is_on;
    bool is_partial;
    bool is_scrolling;
    bool is_inverted;
    bool is_idle;
    bool is_tearing;
    int turned_off_by; /* a command's code, or 0 if the display has not been on */
    int64_t scan_from_ps;
};

struct ssd1963_pll {
    bool is_known; /* whether it is on, and selected */
    bool knows_ratio;
    bool has_started; /* in this trace, since the last reset */
    int64_t multiplier;
    int64_t divider;
    int64_t on_ps; /* NEVER if it is off, or was on before the trace began */
};

struct ssd1963 {
    struct chip chip;
    uint8_t registers[SSD_CODES][SSD_MAX_PARAMETERS]; /* each command's last parameters */
    bool is_set[SSD_CODES];                           /* since the last reset */
    bool knows_registers;                             /* there has been a reset of either kind */
    int code;                                         /* the command in progress, or NO_CODE */
    int count;                                        /* of the words that have followed it */
    uint8_t parameters[SSD_MAX_PARAMETERS];
    int reads_to_wake; /* from deep sleep */
    struct ssd1963_modes modes;
    struct ssd1963_pll pll;
    struct ssd1963_stream stream;
    struct ssd1963_burst burst;
    const struct ssd1963_format *narrowed_format; /* one that was written over too narrow a bus */
    /* Above a pixel's colour and UNDEFINED_PIXEL is the number of the format that it came in. */
    uint32_t memory[SSD1963_ROWS][SSD1963_COLUMNS];
};

/* Two bytes of a command's parameters, high byte first. */
static inline int64_t ssd1963_pair(const struct ssd1963 *ssd, int code, int index)
{
    return ssd->registers[code][index] << 8 | ssd->registers[code][index + 1];
}

static inline const struct ssd1963_format *ssd1963_format(const struct ssd1963 *ssd)
{
    return &SSD1963_FORMATS[ssd->registers[SSD_PIXEL_FORMAT][0] % SSD_FORMATS];
}

/* start.c */
void ssd1963_reset_registers(struct ssd1963 *ssd, bool keeps_pll);
void ssd1963_reset(struct chip *chip);
void ssd1963_assume_configured(struct chip *chip);
/* Call before each command. A set-up with no reset before it may follow power-on. */
void ssd1963_follow_set_up(struct ssd1963 *ssd, int code);

/* ssd1963.c */
const struct ssd1963_command *ssd1963_command(const struct ssd1963 *ssd);
void ssd1963_log_word(struct ssd1963 *ssd, const struct access *access);

/* A capture may begin in the middle of a command. */
static inline bool ssd1963_began_mid_command(const struct ssd1963 *ssd)
{
    return ssd->code == NO_CODE && !ssd->knows_registers;
}

/* reads.c */
struct word ssd1963_answer(const struct chip *chip, bool is_data, int64_t time_ps);
void ssd1963_read(struct chip *chip, const struct access *access);

/* commands.c: logs what the stored parameters of a command mean. */
void ssd1963_explain(struct ssd1963 *ssd, int code);
/* The same for a command that reports a state, once its first byte has been logged. */
void ssd1963_explain_status(struct ssd1963 *ssd);

/* clock.c */
void ssd1963_clock_reset(struct ssd1963 *ssd);
/* Gives what the trace has not shown of the PLL its state at power-on. */
void ssd1963_clock_power_on(struct ssd1963 *ssd);
void ssd1963_set_pll(struct ssd1963 *ssd, uint8_t before, struct span span);
void ssd1963_set_ratio(struct ssd1963 *ssd, struct span span);
bool ssd1963_is_locked(const struct ssd1963 *ssd, int64_t time_ps);
/* In millihertz, or 0 if it is not known. */
int64_t ssd1963_pixel_clock(const struct ssd1963 *ssd);
int64_t ssd1963_scanline(const struct ssd1963 *ssd, int64_t time_ps);

/* scan.c */
void ssd1963_check_periods(struct ssd1963 *ssd, struct span span);
/* Judges the settings that the glass has been scanned with. Call before the scan may stop. */
void ssd1963_judge_scan(struct ssd1963 *ssd);

/* clock_fixes.c */
void ssd1963_diagnose_pll(const struct chip *chip, const struct diagnosis_context *diagnosis);
/* This pixel clock if the glass takes it, and otherwise one well inside its range. */
int64_t ssd1963_suitable_clock(const struct panel *panel, int64_t millihertz);
/* The parameters of set_lshift_freq that suit the glass, once the PLL is within its limits. */
struct shown ssd1963_pixel_clock_bytes(const struct ssd1963 *ssd);

/* burst.c */
void ssd1963_begin_burst(struct ssd1963 *ssd);
/* Judges the pixels of the write command that has just ended. */
void ssd1963_judge_write(struct ssd1963 *ssd, bool is_interrupted);
void ssd1963_settle_bursts(struct ssd1963 *ssd);

/* memory.c */
void ssd1963_forget_memory(struct ssd1963 *ssd);
void ssd1963_open_window(struct ssd1963 *ssd);
void ssd1963_begin_stream(struct ssd1963 *ssd, struct span span);
void ssd1963_write_memory(struct ssd1963 *ssd, const struct access *access);
/* Takes the next word from `stream`, which is the chip's own or a copy. */
struct word ssd1963_read_memory(const struct ssd1963 *ssd, struct ssd1963_stream *stream);
/* Whether the format is only a guess, as a bus of 16 bits has two of its own. */
bool ssd1963_guesses_format(const struct ssd1963 *ssd);
void ssd1963_end_stream(struct ssd1963 *ssd, bool is_interrupted);

/* glass.c */
void ssd1963_find_blanks(const struct chip *chip, struct blanks *blanks);
uint32_t ssd1963_draw(const struct chip *chip, struct image *image);
void ssd1963_suspect(const struct chip *chip, char *text, size_t size);

/* traffic.c */
bool ssd1963_traffic(const struct traffic *traffic, struct script *script, struct error *error);

#endif
