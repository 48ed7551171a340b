/* A JSON object serves as a hash table of pointers. */
#ifndef CORE_TABLE_H
#define CORE_TABLE_H

#include <jansson.h>

void table_put(json_t *table, const char *key, const void *value);

/* NULL if the key is not there. */
void *table_get(const json_t *table, const char *key);

#endif
