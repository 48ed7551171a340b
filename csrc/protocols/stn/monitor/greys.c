#include "protocols/stn/monitor/greys.h"

#include <stdlib.h>

#include "core/units.h"

enum {
    TONE_SHIFT = 5,
    TONES = (CHANNEL_MAX >> TONE_SHIFT) + 1,
    /* Wrong dots are all over if one area in this many has some. */
    SCATTER_SHARE = 4,
    /* The smooth areas speak for the picture if they are one in this many. */
    SMOOTH_SHARE = 100,
};

struct error_sum {
    int64_t error;
    int64_t dots;
};

/* Areas of one colour that have greys in them. */
struct area_count {
    int64_t areas;
    int64_t speckled; /* a dot is beyond the tolerance */
    int64_t wrong;    /* their mean is */
};

struct survey {
    const struct image *seen;
    const struct image *expected;
    struct grey_rules rules;
    struct area_count smooth;
    struct area_count detailed;
    int64_t worst_dot;
    int64_t worst_area;
    struct error_sum tones[TONES]; /* dots by how bright they should be */
};

static bool is_solid(uint32_t value)
{
    return value == 0 || value == CHANNEL_MAX;
}

static int64_t share_of(int64_t error, int64_t dots)
{
    return llabs(error) * MILLION / (dots * CHANNEL_MAX);
}

bool greys_are_in(const struct image *image)
{
    for (size_t i = 0; i < image_pixel_count(image) * CHANNELS; i++) {
        if (!is_solid(pixel_channel(image->pixels[i / CHANNELS], (int)(i % CHANNELS)))) {
            return true;
        }
    }
    return false;
}

static bool pixel_differs(uint32_t seen, uint32_t expected, int64_t tolerance, bool solids_only)
{
    for (int channel = 0; channel < CHANNELS; channel++) {
        uint32_t wanted = pixel_channel(expected, channel);
        int64_t error = (int64_t)pixel_channel(seen, channel) - wanted;

        if (share_of(error, 1) > tolerance && (!solids_only || is_solid(wanted))) {
            return true;
        }
    }
    return false;
}

static struct mismatch find_wrong(const struct survey *survey, int64_t tolerance, bool solids_only)
{
    int64_t width = survey->seen->width;
    struct mismatch mismatch = {0};

    for (int64_t i = 0; i < width * survey->seen->height; i++) {
        uint32_t seen = survey->seen->pixels[i];
        uint32_t expected = survey->expected->pixels[i];

        if (pixel_differs(seen, expected, tolerance, solids_only) && mismatch.pixels++ == 0) {
            mismatch = (struct mismatch){1, i % width, i / width, seen, expected};
        }
    }
    return mismatch;
}

static void survey_area(struct survey *survey, int64_t left, int64_t top, int channel)
{
    int64_t right = smaller(left + survey->rules.area_side, survey->seen->width);
    int64_t bottom = smaller(top + survey->rules.area_side, survey->seen->height);
    int64_t tolerance = survey->rules.tolerance;
    int64_t darkest = CHANNEL_MAX;
    int64_t brightest = 0;
    int64_t worst = 0;
    int64_t sum = 0;
    bool has_greys = false;

    for (int64_t y = top; y < bottom; y++) {
        for (int64_t x = left; x < right; x++) {
            uint32_t wanted = pixel_channel(image_row(survey->expected, y)[x], channel);
            int64_t error = (int64_t)pixel_channel(image_row(survey->seen, y)[x], channel) - wanted;

            darkest = smaller(darkest, wanted);
            brightest = larger(brightest, wanted);
            has_greys |= !is_solid(wanted);
            worst = larger(worst, share_of(error, 1));
            sum += error;
            survey->tones[wanted >> TONE_SHIFT].error += error;
            survey->tones[wanted >> TONE_SHIFT].dots++;
        }
    }
    int64_t mean = share_of(sum, (right - left) * (bottom - top));
    bool is_smooth = share_of(brightest - darkest, 1) <= tolerance;
    struct area_count *count = is_smooth ? &survey->smooth : &survey->detailed;

    count->areas += has_greys;
    count->speckled += has_greys && worst > tolerance;
    count->wrong += has_greys && mean > tolerance;
    survey->worst_dot = larger(survey->worst_dot, worst);
    survey->worst_area = larger(survey->worst_area, mean);
}

/* A dither gets each tone right on the whole, and a picture that has slipped does not. */
static bool tones_match(const struct survey *survey)
{
    int64_t fewest = survey->rules.area_side * survey->rules.area_side * TONES;

    for (const struct error_sum *tone = survey->tones; tone < survey->tones + TONES; tone++) {
        if (tone->dots >= fewest && share_of(tone->error, tone->dots) > survey->rules.tolerance) {
            return false;
        }
    }
    return true;
}

static enum grey_finding judge_areas(const struct survey *survey)
{
    bool has_smooth = survey->smooth.areas * SMOOTH_SHARE > survey->detailed.areas;
    const struct area_count *witnesses = has_smooth ? &survey->smooth : &survey->detailed;
    bool is_scattered =
        witnesses->speckled > 0 && witnesses->speckled * SCATTER_SHARE >= witnesses->areas;

    if (!is_scattered || !tones_match(survey) || survey->smooth.wrong > 0) {
        return GREYS_DIFFER;
    }
    return has_smooth && survey->detailed.wrong == 0 ? GREYS_MATCH_BY_AREA : GREYS_TOO_DETAILED;
}

struct grey_match greys_compare(const struct image *seen, const struct image *expected,
                                struct grey_rules rules)
{
    struct survey survey = {.seen = seen, .expected = expected, .rules = rules};

    for (int64_t y = 0; y < seen->height; y += rules.area_side) {
        for (int64_t x = 0; x < seen->width; x += rules.area_side) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                survey_area(&survey, x, y, channel);
            }
        }
    }
    if (survey.worst_dot <= rules.tolerance) {
        return (struct grey_match){GREYS_MATCH, survey.worst_dot, {0}};
    }
    struct mismatch solids = find_wrong(&survey, rules.solid_tolerance, true);
    if (solids.pixels > 0) {
        return (struct grey_match){GREYS_DIFFER_IN_SOLIDS, survey.worst_dot, solids};
    }
    enum grey_finding finding = judge_areas(&survey);
    return (struct grey_match){
        finding,
        finding == GREYS_MATCH_BY_AREA ? survey.worst_area : survey.worst_dot,
        finding == GREYS_DIFFER ? find_wrong(&survey, rules.tolerance, false)
                                : (struct mismatch){0},
    };
}
