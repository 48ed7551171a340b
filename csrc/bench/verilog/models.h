/* Finds and reads our models of vendors' cells. */
#ifndef BENCH_VERILOG_MODELS_H
#define BENCH_VERILOG_MODELS_H

#include "bench/verilog/scan.h"

bool models_locate(char *folder, struct error *error);

/* Gives the file of the model that fits the instance best, if there is one. */
bool model_find(const char *folder, const struct scan *scan, const struct instance *instance,
                char *path);

/* Whether the file is a vendor's own library of simulation models. */
bool models_are_in(const char *folder, const struct scan *scan, const struct verilog_file *file);

/* One text, with the parts that it shares put in, and the module's name. For the caller to free. */
char *model_text_read(const char *path, const char *module, struct error *error);

#endif
