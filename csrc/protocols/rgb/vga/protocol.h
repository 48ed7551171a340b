/*
 * A monitor on a VGA cable: parallel RGB with no clock and no DE. It keeps the pins' bits, the
 * timing, the model and the exports of RGB, and is checked in its own way.
 */
#ifndef PROTOCOLS_RGB_VGA_PROTOCOL_H
#define PROTOCOLS_RGB_VGA_PROTOCOL_H

#include "protocols/rgb/protocol.h"

/* The input of a video DAC that makes its outputs black. */
#define VGA_BLANK BIT(RGB_BITS)

extern const struct protocol vga_protocol;
extern const struct monitor_class vga_monitor;

#endif
