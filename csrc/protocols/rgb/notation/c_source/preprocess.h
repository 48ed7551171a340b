/*
 * A preprocessor for a file that comes without its project. cpp would stop at the first missing
 * header, or else take every macro that it cannot see to be 0; this marks what it cannot decide.
 */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_PREPROCESS_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_PREPROCESS_H

#include "protocols/rgb/notation/c_source/tokens.h"
#include "run/timing/mode_source.h"

/*
 * `prelude` stands in for the headers that are missing. An initialiser that the source only defines
 * as a macro comes last, as `NAME = BODY;`.
 */
bool c_preprocess(const struct mode_source *source, const char *prelude, struct c_store *store,
                  struct c_span *span, struct error *error);

#endif
