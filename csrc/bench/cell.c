#include "bench/cell.h"

#include <string.h>

const struct parameter *cell_parameter(const struct cell *cell, const char *name)
{
    for (size_t i = 0; i < cell->parameter_count; i++) {
        if (strcmp(cell->parameters[i].name, name) == 0) {
            return &cell->parameters[i];
        }
    }
    return NULL;
}
