#include "report/recorder/folder.h"

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

#include "core/file.h"
#include "core/text.h"
#include "report/recorder/recorder.h"
#include "report/recorder/save_file.h"
#include "wave/write/format.h"

enum {
    /* Each kind of file names its writer within this. */
    HEAD_SIZE = 96,
};

struct sweep {
    const char *const *inputs;
    const char *pattern;
    bool will_write;
};

static bool is_ours(const char *path)
{
    static const char VCD_START[] = "$version " DUMP_WRITER " $end";
    char head[HEAD_SIZE] = "";
    int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

    if (file < 0) {
        return false;
    }
    bool has_head = read(file, head, sizeof head) > 0;
    close(file);
    return has_head &&
           (memcmp(head, VCD_START, strlen(VCD_START)) == 0 ||
            memcmp(head, SAVE_FILE_SIGNATURE, strlen(SAVE_FILE_SIGNATURE)) == 0 ||
            (head[0] == 0 && memmem(head, sizeof head, DUMP_WRITER, sizeof DUMP_WRITER)));
}

static bool sweep_file(const struct sweep *sweep, const char *path, struct error *error)
{
    for (const char *const *input = sweep->inputs; input && *input; input++) {
        if (path_is_same_file(strcmp(*input, "-") == 0 ? "/dev/stdin" : *input, path)) {
            return !sweep->will_write ||
                   FAIL_IN(error, *input, "the run could write over this file; give another --out");
        }
    }
    if (is_ours(path)) {
        unlink(path);
    }
    return true;
}

static bool sweep_folder(const struct sweep *sweep, const char *folder, struct error *error)
{
    DIR *entries = opendir(folder);
    char path[PATH_SIZE];
    bool ok = true;

    if (!entries) {
        return true;
    }
    for (struct dirent *entry = readdir(entries); entry && ok; entry = readdir(entries)) {
        if (fnmatch(sweep->pattern, entry->d_name, FNM_EXTMATCH) == 0) {
            ok = path_format(path, error, "%s/%s", folder, entry->d_name) &&
                 sweep_file(sweep, path, error);
        }
    }
    closedir(entries);
    return ok;
}

bool dump_folder_clear(const char *folder, const char *const *inputs, bool will_dump,
                       struct error *error)
{
    struct sweep sweep = {inputs, "*.@(vcd|" SAVE_FILE_ENDING ")", true};
    char whole[PATH_SIZE] = WHOLE_DUMP_NAME "@(";
    char path[PATH_SIZE];

    for (size_t kind = 0; kind < WINDOW_KINDS; kind++) {
        if (!path_format(path, error, "%s/%s", folder, WINDOW_FOLDERS[kind]) ||
            !sweep_folder(&sweep, path, error)) {
            return false;
        }
        rmdir(path);
    }
    for (size_t i = 0; PROTOCOLS[i]; i++) {
        text_append(whole, sizeof whole, "|.%s", PROTOCOLS[i]->name);
    }
    text_append(whole, sizeof whole, ").@(vcd|fst|" SAVE_FILE_ENDING ")");
    sweep.pattern = whole;
    sweep.will_write = will_dump;
    return sweep_folder(&sweep, folder, error);
}
