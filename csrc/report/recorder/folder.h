/* The waveform files in a report's folder. */
#ifndef REPORT_RECORDER_FOLDER_H
#define REPORT_RECORDER_FOLDER_H

#include "core/error.h"

/*
 * Removes those of an earlier run, and no file that another program wrote. `inputs` is NULL, or the
 * waveforms that this run reads and then NULL. They stay, and a run that might write over one is
 * refused.
 */
bool dump_folder_clear(const char *folder, const char *const *inputs, bool will_dump,
                       struct error *error);

#endif
