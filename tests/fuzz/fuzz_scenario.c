/* Scenario files, and all that is checked of a scenario before it runs. */
#include "fuzz/fuzz.h"
#include "run/run.h"
#include "run/suite.h"

enum {
    SCENARIOS_TO_CHECK = 4,
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct error error = {0};
    struct suite suite = {0};

    if (fuzz_explained(suite_add_path(&suite, fuzz_file(data, size), &error), &error)) {
        for (size_t i = 0; i < suite.count && i < SCENARIOS_TO_CHECK; i++) {
            fuzz_explained(run_accepts(suite.scenarios[i], &error), &error);
        }
    }
    suite_free(&suite);
    return 0;
}
