/* Reads the model of a vendor's cell as one text, with the parts that it shares put in. */
#ifndef BENCH_VERILOG_MODEL_TEXT_H
#define BENCH_VERILOG_MODEL_TEXT_H

#include "core/error.h"

/* For the caller to free. */
char *model_text_read(const char *path, struct error *error);

#endif
