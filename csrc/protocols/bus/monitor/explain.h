/* Says why a bus row measured nothing, or why its status cannot be trusted. */
#ifndef PROTOCOLS_BUS_MONITOR_EXPLAIN_H
#define PROTOCOLS_BUS_MONITOR_EXPLAIN_H

#include "protocols/bus/monitor/pins.h"

/* `has_words` if the chip was also given whole words, with no pins. */
void bus_excuse_meters(const struct bus_pins *bus, bool has_words);

/* Runs once the rows have their status. */
void bus_remark(const struct bus_pins *bus, bool has_words);

#endif
