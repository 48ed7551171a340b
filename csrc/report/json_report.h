/* Reports as JSON, each a new reference. */
#ifndef REPORT_JSON_REPORT_H
#define REPORT_JSON_REPORT_H

#include "core/json.h"
#include "report/file_names.h"
#include "report/outcome.h"

json_t *json_of_result(const struct result *result);
json_t *json_of_outcome(const struct outcome *outcome);
json_t *json_of_run(const struct outcome *outcomes, size_t count);

#endif
