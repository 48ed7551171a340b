/* The made-up clock of a capture from inside an FPGA, which has a row for each clock. */
#ifndef WAVE_READ_ROW_CLOCK_H
#define WAVE_READ_ROW_CLOCK_H

#include "wave/read/format.h"

/* Call once the file's own signals are in the table. */
bool row_clock_open(struct wave *wave, struct error *error);

/* Fails unless the user has given the clock's rate. */
bool row_clock_check(const struct wave *wave, struct error *error);

/* Each moves to its edge of that row. With the rise, the other pins become `pins`. */
bool row_clock_rise(struct wave *wave, int64_t row, struct pins pins, struct error *error);
bool row_clock_fall(struct wave *wave, int64_t row, struct error *error);

#endif
