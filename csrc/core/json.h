/* Writing JSON. Each json_of function returns a new reference, or NULL if memory runs out. */
#ifndef CORE_JSON_H
#define CORE_JSON_H

#include <jansson.h>
#include <stdio.h>

#include "core/error.h"

/* Any bytes as a string, with what is not UTF-8 replaced; null for an empty or NULL text. */
json_t *json_of_text(const char *text);

/* Null for NAN, and an integer where the number is one. */
json_t *json_of_number(double number);

/* Both take the reference over. */
bool json_print(json_t *json, FILE *stream, struct error *error);
bool json_save(json_t *json, const char *path, struct error *error);

#endif
