/*
 * A monitor on a VGA cable: parallel RGB with no clock and no DE. It keeps the pins' bits, the
 * timing, the model and the exports of RGB, and is checked in its own way.
 */
#ifndef PROTOCOLS_RGB_VGA_PROTOCOL_H
#define PROTOCOLS_RGB_VGA_PROTOCOL_H

#include "check/scoreboard.h"
#include "core/text.h"
#include "protocols/rgb/protocol.h"

/* The input of a video DAC that makes its outputs black. */
#define VGA_BLANK BIT(RGB_BITS)

extern const struct protocol vga_protocol;
extern const struct monitor_class vga_monitor;

/* The id of the built-in monitor whose line rate and count of lines were measured, or "". */
struct shown vga_monitor_for(const struct meter *meters);

#endif
