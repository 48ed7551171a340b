#include "run/timing/timing_table.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

bool timing_table_solve(struct timing_table *table, const struct timing_request *request,
                        int64_t millihertz, struct error *error)
{
    const struct timing_solver *solver = request->panel->protocol->solver;

    return solver ? solver->solve(table, request, millihertz, error)
                  : protocol_offers(request->panel, false, "solver for a timing", error);
}

void timing_table_start(struct timing_table *table, const struct panel *panel, int64_t millihertz,
                        const char *meaning)
{
    *table = (struct timing_table){.panel = panel};
    timing_table_add(table, "clock_hz", (millihertz + MILLIHERTZ_PER_HZ / 2) / MILLIHERTZ_PER_HZ,
                     meaning);
}

void timing_table_add(struct timing_table *table, const char *name, int64_t value,
                      const char *meaning)
{
    text_copy(table->entries[table->count].name, NAME_SIZE, name);
    table->entries[table->count].value = value;
    table->entries[table->count++].meaning = meaning;
}

static bool put(struct arena *arena, struct settings *settings, const char *name, int64_t value,
                const char *unit, struct error *error)
{
    char text[NAME_SIZE];

    text_format(text, sizeof text, "%" PRId64 "%s", value, unit);
    const struct setting setting = {name, arena_text(arena, text, strlen(text)), {0}};

    return setting.value ? settings_put(settings, setting, error) : FAIL_MEMORY(error);
}

bool timing_request_put_bench(const struct timing_request *request, const char *name, int64_t value,
                              struct error *error)
{
    return put(request->arena, &request->options->bench, name, value, "", error);
}

bool timing_request_put_fields(const struct timing_request *request, const int64_t *fields,
                               size_t first, size_t end, struct error *error)
{
    const struct field *names = request->panel->protocol->timing;
    struct settings *timing = &request->options->timing;

    for (size_t i = first; i < end; i++) {
        if (!put(request->arena, timing, names[i].name, fields[i], "", error)) {
            return false;
        }
    }
    return put(request->arena, timing, names[0].name, fields[0], "e-3Hz", error);
}
