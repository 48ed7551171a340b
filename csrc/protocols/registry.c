/* The one place that lists the protocols, and the bridges from one of them to another. */
#include "panel/protocol.h"
#include "run/model.h"

extern const struct protocol bus_protocol, rgb_protocol, stn_protocol, vga_protocol;
extern const struct model_class bridge_model;

const struct protocol *const PROTOCOLS[] = {&bus_protocol, &rgb_protocol, &stn_protocol,
                                            &vga_protocol, NULL};
const struct model_class *const BRIDGES[] = {&bridge_model, NULL};
