/* rom: a bus panel's commands and waits, as instructions for rtl/bus/bus_sequencer.sv. */
#include <inttypes.h>

#include "run/export/format.h"
#include "run/export/header.h"

bool export_rom(const struct export_job *job, struct error *error)
{
    const struct script *script = job->vectors->script;
    struct header header;

    if (!job->vectors->source->describe_rom) {
        return FAIL(error, "rom is the commands for a bus panel; for %s, use memh",
                    job->vectors->panel->id);
    }
    header_start(&header, job->vectors);
    job->vectors->source->describe_rom(job->vectors, &header);
    header_write(&header, "// ", job->stream);
    for (size_t i = 0; i < script->count; i++) {
        struct script_step step = script->steps[i];

        fprintf(job->stream, "%08" PRIX32 "  // %s ", script_step_instruction(step),
                script_op_name(step.op));
        fprintf(job->stream, step.op <= OP_DATA ? "0x%02" PRIX64 "\n" : "%" PRId64 "\n",
                step.value);
    }
    return true;
}
