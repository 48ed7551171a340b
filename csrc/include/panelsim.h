/*
 * panelsim as a library: a simulated panel for a driver compiled on the host, or for a test bench.
 *
 * Make a panel, set it up, drive it, finish it, and look at the results, in that order.
 *
 * Errors stick. After the first, calls that set up or drive do nothing, panelsim_finish returns
 * PANELSIM_ERROR and panelsim_error says why, so a driver need not check each call.
 *
 * The library copies what it is given. What it returns belongs to the panel, and lasts until
 * panelsim_free. It never prints or exits. A panel is for one thread at a time, and panels share
 * nothing.
 */
#ifndef PANELSIM_H
#define PANELSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

struct panelsim;

/* The same numbers as the program's exit codes. */
enum panelsim_verdict {
    PANELSIM_PASS = 0,
    PANELSIM_FAIL = 1,
    PANELSIM_ERROR = 2,
    PANELSIM_INCONCLUSIVE = 3,
};

const char *panelsim_version(void);

/*
 * `panel` is an id, a part number or the path of a panel file. A bad one is an error like any
 * other. Returns NULL only if memory runs out, and every call takes NULL as a panel in error.
 */
struct panelsim *panelsim_new(const char *panel);
void panelsim_free(struct panelsim *sim);

/* The first error, or NULL. */
const char *panelsim_error(const struct panelsim *sim);

/* In pixels; 0 if the panel could not be opened. */
int panelsim_width(const struct panelsim *sim);
int panelsim_height(const struct panelsim *sim);

/* Setting up: before any pin, word or delay. */

/* As --set, such as ("width", "16"). */
void panelsim_set_option(struct panelsim *sim, const char *key, const char *value);

/*
 * As --strict: a warning fails, and the run is inconclusive if a row is skipped for want of a pin
 * or if a pass would rest on something that the run does not show.
 */
void panelsim_set_strict(struct panelsim *sim, bool is_strict);

/*
 * As --waive: the row, such as "tAS", only warns, even in a strict run, and every report shows the
 * reason. An empty reason is an error, and so is a row that panelsim_finish does not find.
 */
void panelsim_waive(struct panelsim *sim, const char *row, const char *reason);

/* The picture that the panel should show, in its size. Pixels are 0xRRGGBB, rows from the top. */
void panelsim_expect_png(struct panelsim *sim, const char *path);
void panelsim_expect_pixels(struct panelsim *sim, const uint32_t *pixels, size_t count);

/* A folder to create, for the reports, frame.png, failures' waveforms and a bus's commands.log. */
void panelsim_set_output(struct panelsim *sim, const char *folder);

/* As --waves: also dumps all of the pins' run to that folder, as "vcd" or "fst". */
void panelsim_set_waves(struct panelsim *sim, const char *format);

/* As --board: the margins allow for the delays of the wires in this file. */
void panelsim_set_board(struct panelsim *sim, const char *path);

/* Stops checking after this many frames; see panelsim_is_done. */
void panelsim_set_frames(struct panelsim *sim, int frames);

/* How long each call that sets or releases a pin takes, as a write to a port does. Default 0. */
void panelsim_set_pin_time_ps(struct panelsim *sim, int64_t time_ps);

/*
 * Pins, by the names that `panelsim show` prints. A one-bit pin is high for any value but 0.
 *
 * A bus panel starts selected, lit, out of reset and with no strobe, so leave out the pins that
 * your board ties. On any other panel, the pins that are set before time first advances are the
 * ones that are connected.
 */
void panelsim_set_pin(struct panelsim *sim, const char *pin, uint32_t value);

/* Stops driving a pin, as a host must before it reads the data bus. */
void panelsim_release_pin(struct panelsim *sim, const char *pin);

/* On a released data bus this is the panel's answer, or its opposite while that is not valid. */
uint32_t panelsim_get_pin(struct panelsim *sim, const char *pin);

/* For tight loops: looks a name up once. The number is -1 after an error. */
int panelsim_find_pin(struct panelsim *sim, const char *pin);
void panelsim_set_pin_at(struct panelsim *sim, int number, uint32_t value);

/* How many wires a pin has; 0 after an error. */
int panelsim_pin_bits(struct panelsim *sim, int number);

/* For four-state simulators. Where `unknown` is set, `value` tells unknown (0) from undriven (1).
 */
struct panelsim_levels {
    uint32_t value;
    uint32_t unknown;
};

/* On a data bus, give the host's drive alone. */
void panelsim_set_levels_at(struct panelsim *sim, int number, struct panelsim_levels levels);

/*
 * What the panel will drive on a pin at a time, going by the pins before the present instant.
 * Returns the next time at which that changes by itself, or INT64_MAX.
 */
int64_t panelsim_get_drive_at(struct panelsim *sim, int number, int64_t time_ps,
                              struct panelsim_levels *levels);

/*
 * For a test bench: advances to `time_ps`, and sets the pins that `pins` names, such as
 * "CK HSYNC R", to the `count` values. The trace starts with the first call.
 */
void panelsim_sample(struct panelsim *sim, int64_t time_ps, const char *pins,
                     const uint32_t *values, size_t count);

/* Words, for bus panels. Each takes the panel's shortest cycle, and has no edges to check. */
void panelsim_write_command(struct panelsim *sim, uint8_t command);
void panelsim_write_data(struct panelsim *sim, uint32_t word);
void panelsim_write_array8(struct panelsim *sim, const uint8_t *words, size_t count);
void panelsim_write_array16(struct panelsim *sim, const uint16_t *words, size_t count);
void panelsim_write_array32(struct panelsim *sim, const uint32_t *words, size_t count);

/* Bits with no defined value, such as those of memory never written, read as 0. */
uint32_t panelsim_read_data(struct panelsim *sim);
uint32_t panelsim_read_status(struct panelsim *sim);

/* Simulated time, which starts at 0. */
void panelsim_delay_ps(struct panelsim *sim, int64_t count);
void panelsim_delay_ns(struct panelsim *sim, int64_t count);
void panelsim_delay_us(struct panelsim *sim, int64_t count);
void panelsim_delay_ms(struct panelsim *sim, int64_t count);
void panelsim_advance_to_ps(struct panelsim *sim, int64_t time_ps);
int64_t panelsim_time_ps(const struct panelsim *sim);

/* True after an error, or soon after the frames of panelsim_set_frames have been shown. */
bool panelsim_is_done(const struct panelsim *sim);

/*
 * Ends the run and writes the output folder. Calling it again gives the same verdict. A bus's host
 * has done all that it meant to, unless panelsim_sample or panelsim_advance_to_ps gave the time.
 */
enum panelsim_verdict panelsim_finish(struct panelsim *sim);

/* Results. Each finishes the run if that has not been done. */

/* The table of margins and the verdict, or the error. Never NULL. */
const char *panelsim_report_text(struct panelsim *sim);

/* As report.json; NULL after an error. */
const char *panelsim_report_json(struct panelsim *sim);

/* "pass", "fail", "warn", "unresolved", "unseen" or "skipped"; NULL if there is no such row. */
const char *panelsim_row_status(struct panelsim *sim, const char *row);

/* What the glass shows, as for panelsim_expect_pixels; NULL if it showed nothing. */
const uint32_t *panelsim_picture(struct panelsim *sim);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
