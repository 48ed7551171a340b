/* Inside a simulator: takes the steps that panelsim sends, and sends back the pins. */
#ifndef SIM_REMOTE_LINK_H
#define SIM_REMOTE_LINK_H

#include <stdbool.h>
#include <stdio.h>
#include <vpi_user.h>

#include "bench/remote_link.h"

typedef PLI_INT32 (*callback)(p_cb_data data);

/* What follows the name in one of the simulator's arguments, or NULL. */
const char *link_argument(const char *name);

void link_call_back(int reason, uint64_t ticks, callback function);
void link_watch(vpiHandle signal, callback function, void *context);

/* The pins as they are now, in the form of a sample. */
void link_note_pins(uint64_t level, uint64_t unknown);

/* Each simulator's module defines the rest. */
void module_list_signals(FILE *stream);
void module_start(void);
/* Gives the design all but its clocks, and returns whether anything changed. */
bool module_put_inputs(const struct remote_step *before, const struct remote_step *after);
void module_put_clocks(uint64_t before, uint64_t after);
uint64_t module_status(void);

#endif
