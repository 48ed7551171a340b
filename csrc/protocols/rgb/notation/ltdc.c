/* The LTDC_InitTypeDef of ST's HAL. Each count is a position from the start of the sync, less 1. */
#include <inttypes.h>

#include "protocols/rgb/notation/c_source/c_mode.h"

enum {
    STEPS = 4,
    POSITIONS = 2 * STEPS,
    POLARITIES = 4,
};

static const char *const FIELDS[POSITIONS + POLARITIES + 1] = {
    "HorizontalSync", "AccumulatedHBP", "AccumulatedActiveW", "TotalWidth",
    "VerticalSync",   "AccumulatedVBP", "AccumulatedActiveH", "TotalHeigh",
    "HSPolarity",     "VSPolarity",     "DEPolarity",         "PCPolarity",
};

static const enum mode_part STEP_PARTS[POSITIONS] = {
    MODE_HSYNC, MODE_HBACK, MODE_WIDTH,  MODE_HFRONT,
    MODE_VSYNC, MODE_VBACK, MODE_HEIGHT, MODE_VFRONT,
};

/* DEPolarity is that of "not data enable": with _AL, DE is high during the pixels. */
static const struct {
    enum mode_part part;
    bool is_inverse;
    unsigned bit; /* of the register GCR */
    const char *names[2];
} POLARITY_PARTS[POLARITIES] = {
    {MODE_HSYNC_HIGH, false, 31, {"LTDC_HSPOLARITY_AL", "LTDC_HSPOLARITY_AH"}},
    {MODE_VSYNC_HIGH, false, 30, {"LTDC_VSPOLARITY_AL", "LTDC_VSPOLARITY_AH"}},
    {MODE_DE_HIGH, true, 29, {"LTDC_DEPOLARITY_AL", "LTDC_DEPOLARITY_AH"}},
    {MODE_DRIVE_ON_RISE, true, 28, {"LTDC_PCPOLARITY_IPC", "LTDC_PCPOLARITY_IIPC"}},
};

static const char HEADER[] = "#define LTDC_GCR_HSPOL (1U << 31)\n"
                             "#define LTDC_GCR_VSPOL (1U << 30)\n"
                             "#define LTDC_GCR_DEPOL (1U << 29)\n"
                             "#define LTDC_GCR_PCPOL (1U << 28)\n"
                             "#define LTDC_HSPOLARITY_AL 0\n"
                             "#define LTDC_VSPOLARITY_AL 0\n"
                             "#define LTDC_DEPOLARITY_AL 0\n"
                             "#define LTDC_PCPOLARITY_IPC 0\n"
                             "#define LTDC_HSPOLARITY_AH LTDC_GCR_HSPOL\n"
                             "#define LTDC_VSPOLARITY_AH LTDC_GCR_VSPOL\n"
                             "#define LTDC_DEPOLARITY_AH LTDC_GCR_DEPOL\n"
                             "#define LTDC_PCPOLARITY_IIPC LTDC_GCR_PCPOL\n";

static bool take(const struct c_values *values, struct video_mode *mode, struct error *error)
{
    for (size_t i = 0; i < POSITIONS; i++) {
        int64_t before = i % STEPS == 0 ? -1 : values->field[i - 1];

        video_mode_set(mode, STEP_PARTS[i], values->field[i] - before);
    }
    for (size_t i = 0; i < POLARITIES; i++) {
        uint64_t value = (uint64_t)values->field[POSITIONS + i];

        /* The HAL ORs the four into one register, so another value sets the wrong bit. */
        if (value != 0 && value != BIT(POLARITY_PARTS[i].bit)) {
            return FAIL(error, "%s must be %s or %s", FIELDS[POSITIONS + i],
                        POLARITY_PARTS[i].names[0], POLARITY_PARTS[i].names[1]);
        }
        video_mode_set(mode, POLARITY_PARTS[i].part, (value != 0) != POLARITY_PARTS[i].is_inverse);
    }
    mode->unstated[MODE_CLOCK_HZ] = "--clock";
    return true;
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    int64_t position = 0;

    for (size_t i = 0; i < POSITIONS; i++) {
        position = (i % STEPS == 0 ? -1 : position) + video_mode_get(mode, STEP_PARTS[i]);
        mode_fields_add(fields, FIELDS[i], "%" PRId64, position);
    }
    for (size_t i = 0; i < POLARITIES; i++) {
        bool is_set = video_mode_get(mode, POLARITY_PARTS[i].part) != POLARITY_PARTS[i].is_inverse;

        mode_fields_add(fields, FIELDS[POSITIONS + i], "%s", POLARITY_PARTS[i].names[is_set]);
    }
}

static void write_statements(FILE *stream, const struct video_mode *mode, const char *heading)
{
    struct mode_fields fields = {0};

    spell(mode, &fields);
    fprintf(stream, "/* %s. */\n/* Set the LTDC's clock to %" PRId64 " Hz. */\n", heading,
            video_mode_get(mode, MODE_CLOCK_HZ));
    c_write_fields(stream, &fields, 0, fields.count, "hltdc.Init.", ";");
}

static bool recognises(const struct mode_source *source)
{
    return c_mentions_member(source, "AccumulatedHBP");
}

const struct c_notation ltdc_in_c = {
    .notation = &ltdc_notation,
    .fields = FIELDS,
    .needed = POSITIONS,
    .header = HEADER,
    .take = take,
};

const struct notation ltdc_notation = {
    .name = "ltdc",
    .title = "an STM32's LTDC_InitTypeDef",
    .recognises = recognises,
    .read = c_mode_read,
    .write = write_statements,
    .spell = spell,
};
