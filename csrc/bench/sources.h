/* A design's files and options, with each .f list spelled out, for any simulator. */
#ifndef BENCH_SOURCES_H
#define BENCH_SOURCES_H

#include "bench/dut.h"
#include "core/bytes.h"

enum word_kind {
    WORD_VERILOG,
    WORD_LIBRARY, /* a file whose modules are used only if they are needed */
    WORD_VHDL,
    WORD_C,
    WORD_CXX,
    WORD_INCLUDE, /* a folder of included files and of modules */
    WORD_DEFINE,
    WORD_OPTION, /* of Verilator's */
};

struct source_word {
    enum word_kind kind;
    const char *text;
    struct origin origin;
};

/* A zeroed one is empty. */
struct sources {
    const struct source_word *words;
    size_t count;
    const char *top;      /* NULL if the compiler is to find it */
    const char *supplied; /* the folder of the modules that we gave the design, or NULL */
    struct bytes list;
    struct arena arena;
};

#define FOR_EACH_WORD(word, sources)                        \
    for (const struct source_word *word = (sources)->words; \
         (word) && (word) < (sources)->words + (sources)->count; (word)++)

/* Checks that the files exist, and are of a kind that can be built. */
bool recipe_check(const struct recipe *recipe, struct error *error);

/* Free them even if this fails. */
bool sources_read(struct sources *sources, const struct recipe *recipe, struct error *error);

/*
 * The same for Verilog: it takes only what is needed from folders, and supplies what is missing.
 * `macros` are those that the simulator defines, with spaces between.
 */
bool sources_read_verilog(struct sources *sources, const struct recipe *recipe, const char *macros,
                          struct error *error);
void sources_free(struct sources *sources);

/* Where a $readmem file may be: in the working folder, or beside the scenario or a source. */
bool sources_memory_folder(const struct recipe *recipe, const char *scenario_file, size_t attempt,
                           char *folder);

/* For sources_read. */
bool sources_add(struct sources *sources, struct source_word word, struct error *error);
bool sources_add_file(struct sources *sources, struct source_word word, struct error *error);
bool sources_add_list(struct sources *sources, const char *path, struct error *error);

#endif
