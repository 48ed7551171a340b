/* What is behind the public API's opaque panel. */
#ifndef API_STATE_H
#define API_STATE_H

#include "check/checker.h"
#include "check/policy.h"
#include "chips/word_port.h"
#include "core/sample_buffer.h"
#include "panelsim.h"
#include "report/recorder/recorder.h"

/* Leaves the monitors room to add times. It is about thirteen days. */
#define LAST_TIME_PS (INT64_MAX / 8)

enum stage {
    STAGE_SETTING_UP,
    STAGE_WIRED, /* the pins are known, and time has not advanced */
    STAGE_RUNNING,
    STAGE_FINISHED,
};

/* The pins that panelsim_sample was last given. */
struct pin_list {
    char names[CAUSE_SIZE];
    int numbers[MAX_PINS];
    size_t count;
};

/* The host's first look at the data of the latest read that it has looked at. */
struct look {
    int64_t read_ps; /* the start of that read, or NEVER */
    int64_t time_ps;
    bool is_early;
    bool is_missed; /* no look has found the answer valid */
};

struct panelsim {
    enum stage stage;
    bool has_failed;
    struct error error;
    char message[PATH_SIZE + ERROR_SIZE];

    struct panel *file;
    struct panel *panel;           /* as the options make it; from STAGE_WIRED on */
    const struct word_port *words; /* likewise; NULL unless the panel takes words */
    struct arena arena;
    struct settings options;
    struct policy policy;
    struct image expected;
    const char *folder;
    struct recording recording;
    struct board_settings board;
    int64_t frames;
    int64_t pin_time_ps;

    struct checker *checker; /* from STAGE_RUNNING on */
    bool is_bench; /* it is given the time, so it may start and stop its host at any moment */
    struct look look;
    uint64_t connected;
    struct sample now;
    uint64_t set_now;    /* the pins that have moved at this instant, or been set at the first */
    int64_t target_ps;   /* of the last panelsim_advance_to_ps */
    int64_t cycle_ps[2]; /* of a word that is written, and of one that is read */
    struct pin_list sampled;
    struct sample_buffer input; /* to the checker */

    struct result *result;
    struct window *windows;
    char *text;
    char *json;
};

/* Makes sim->error stick unless `is_ok`, which it returns. */
bool sim_check(struct panelsim *sim, bool is_ok);

/* Moves on to a stage that has not been passed. False if the panel is, or is now, in error. */
bool sim_reach(struct panelsim *sim, enum stage stage);

/* Fails unless the pin has room for the value. */
bool sim_fits(struct panelsim *sim, const struct pin *pin, uint32_t value);

/* Hands the checker all that has happened, the present instant included. */
void sim_catch_up(struct panelsim *sim);

/* What a two-state host finds on the pins that it has released. */
uint64_t sim_take_answer(struct panelsim *sim);
void sim_end_reads(struct panelsim *sim);

#endif
