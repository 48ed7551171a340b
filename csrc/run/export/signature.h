/*
 * CRC-32, as in gzip and PNG, of the words that carry a picture: each as whole bytes, the most
 * significant first. rtl/vectors/signature.sv makes the same from the pins.
 */
#ifndef RUN_EXPORT_SIGNATURE_H
#define RUN_EXPORT_SIGNATURE_H

#include "run/export/header.h"

uint32_t signature_of_row(const struct vectors *vectors, int64_t frame, int64_t row);
uint32_t signature_of_frame(const struct vectors *vectors, int64_t frame);

void signature_describe(const struct vectors *vectors, struct header *header);

#endif
