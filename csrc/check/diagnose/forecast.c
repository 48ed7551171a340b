#include "check/diagnose/forecast.h"

struct forecast forecast_start(const struct diagnosis_context *diagnosis)
{
    struct forecast forecast = {.diagnosis = diagnosis};

    for (int quantity = 0; quantity < MAX_QUANTITIES; quantity++) {
        forecast.least[quantity] = diagnosis->meters[quantity].least;
        forecast.most[quantity] = diagnosis->meters[quantity].most;
        forecast.latest[quantity] = diagnosis->meters[quantity].latest;
    }
    return forecast;
}

static bool is_known(const struct forecast *forecast, int quantity)
{
    return forecast->latest[quantity] != NEVER &&
           forecast->least[quantity] <= forecast->most[quantity];
}

void forecast_set(struct forecast *forecast, int quantity, int64_t value)
{
    forecast->least[quantity] = value;
    forecast->most[quantity] = value;
    forecast->latest[quantity] = value;
    forecast->changed |= BIT(quantity);
}

void forecast_add(struct forecast *forecast, int quantity, int64_t change)
{
    if (is_known(forecast, quantity)) {
        forecast->least[quantity] += change;
        forecast->most[quantity] += change;
        forecast->latest[quantity] += change;
        forecast->changed |= BIT(quantity);
    }
}

static int64_t scaled(int64_t value, int64_t times, int64_t over)
{
    wide_int result = (wide_int)value * times / over;

    return result < INT64_MAX ? (int64_t)result : INT64_MAX;
}

void forecast_scale(struct forecast *forecast, int quantity, int64_t times, int64_t over)
{
    if (is_known(forecast, quantity) && over > 0) {
        forecast->least[quantity] = scaled(forecast->least[quantity], times, over);
        forecast->most[quantity] = scaled(forecast->most[quantity], times, over);
        forecast->latest[quantity] = scaled(forecast->latest[quantity], times, over);
        forecast->changed |= BIT(quantity);
    }
}

/* The worse of what a row would make of the least and the most. */
static struct judgement judge(const struct forecast *forecast, const struct row *row)
{
    int64_t slack = forecast->diagnosis->meters[row->quantity].slack;
    struct reading least = {forecast->least[row->quantity], 1, slack};
    struct reading most = {forecast->most[row->quantity], 1, slack};
    struct judgement judgement = row_judge(row, least, forecast->latest);

    return judgement.fails ? judgement : row_judge(row, most, forecast->latest);
}

/* The quantities that would fail, among those whose value or limit the fix can change. */
static uint64_t failures(const struct forecast *forecast)
{
    const struct panel *panel = forecast->diagnosis->panel;
    uint64_t failing = 0;

    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (!is_known(forecast, row->quantity)) {
            continue;
        }
        struct judgement judgement = judge(forecast, row);

        if (judgement.fails && (judgement.varies || (forecast->changed & BIT(row->quantity)))) {
            failing |= BIT(row->quantity);
        }
    }
    return failing;
}

uint64_t forecast_cures(const struct forecast *forecast)
{
    uint64_t cured = 0;

    for (uint64_t left = forecast->changed & ~failures(forecast); left; left &= left - 1) {
        if (diagnosis_failure(forecast->diagnosis, (int)lowest_bit(left))) {
            cured |= BIT(lowest_bit(left));
        }
    }
    return cured;
}

bool forecast_does_harm(const struct forecast *forecast)
{
    for (uint64_t left = failures(forecast); left; left &= left - 1) {
        if (diagnosis_find(forecast->diagnosis, (int)lowest_bit(left), STATUS_PASS)) {
            return true;
        }
    }
    return false;
}

void forecast_fold(const struct forecast *forecast)
{
    cause_fold_all(forecast->diagnosis->result, forecast_cures(forecast));
}
