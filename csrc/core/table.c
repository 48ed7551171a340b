#include "core/table.h"

#include <string.h>

void table_put(json_t *table, const char *key, const void *value)
{
    json_object_set_new_nocheck(table, key,
                                json_stringn_nocheck((const char *)&value, sizeof value));
}

void *table_get(const json_t *table, const char *key)
{
    const char *bytes = json_string_value(json_object_get(table, key));
    void *value = NULL;

    if (bytes) {
        memcpy((void *)&value, bytes, sizeof value);
    }
    return value;
}
