/* The SystemC bench from the C side: a host, its clocks, a cable, and the panel at the far end. */
#ifndef BENCH_SYSTEMC_PLATFORM_H
#define BENCH_SYSTEMC_PLATFORM_H

#include "bench/bench.h"
#include "bench/systemc/cable.h"
#include "bench/systemc/kernel_abi.h"
#include "bench/systemc/panel_endpoint.h"
#include "check/checker.h"
#include "core/clock.h"

struct platform_plan {
    struct clock clocks[HARNESS_CLOCKS]; /* each before its first rise */
    size_t clock_count;
    /* As the kernel's `host`. It is not called once the run has ended. */
    bool (*host)(void *context, const struct instant *instant, struct sample *pins);
    int64_t (*next_wake)(void *context); /* as the kernel's; may be NULL */
    void *context;
    struct checker *checker;
    struct sink watcher;       /* gets what the checker does; its `read` may be NULL */
    int64_t stimulus_start_ps; /* is added to the stimulus's times */
};

struct platform {
    const struct kernel_abi *kernel;
    struct cable cable;
    struct platform_plan plan;
    struct panel_endpoint panel_end;
    struct checker *corner_checker; /* may be NULL */
    struct panel_endpoint host_end; /* the corner checker's */
    uint64_t clocks_rising_next;
    uint64_t wires_in_use;
    int64_t end_ps; /* NEVER until the run has ended */
    const char *failure;
};

void platform_start(struct platform *platform, const struct platform_plan *plan);

/* A sink that runs the simulation up to its samples, and gives each to the host. */
struct sink platform_stimulus(struct platform *platform);

/* For the host. The clocks stop, and the edges that are on their way still arrive. */
void platform_end(struct platform *platform, int64_t time_ps);

/* Runs until nothing more happens. A run that has not ended by then ends at `idle_end_ps`. */
bool platform_finish(struct platform *platform, int64_t idle_end_ps, struct error *error);

/* For a two-state host: the bus, with the opposite of the answer where it is unknown or floats. */
static inline uint64_t platform_read_bus(const struct platform *platform, struct sample bus)
{
    const struct drive *drive = platform->panel_end.drive;

    return (bus.level & ~bus.unknown) | (~drive->level & drive->pins & bus.unknown);
}

/* The jobs, as in struct simulator. A bench's state is its platform. */
bool systemc_run_model(struct bench *bench, const struct model_job *job, struct checker *checker,
                       struct error *error);
bool systemc_run_design(struct bench *bench, const struct design_job *job, struct checker *checker,
                        struct error *error);
bool systemc_run_bridge(struct bench *bench, const struct bridge_job *job, struct checker *checker,
                        struct error *error);
bool systemc_run_dut(struct bench *bench, struct dut_job *job, struct checker *checker,
                     struct error *error);

/*
 * Returns the corner checker, which `checker` owns. When that finishes, it gains the check
 * `corners`, which fails if the corner checker fails a row that it does not.
 */
struct checker *corner_checker_attach(struct checker *checker, struct check_config config,
                                      struct error *error);

#endif
