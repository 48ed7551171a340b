/* Which arms of an #if are compiled, where that can be known. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_CONDITION_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_CONDITION_H

#include "protocols/rgb/notation/c_source/macros.h"

#define C_OPENERS "if ifdef ifndef"
#define C_LATER_ARMS "elif else"

/* From an #if to its #endif. */
struct c_condition {
    const struct c_branch *outer;
    const struct c_branch *branch; /* of the present arm */
    struct origin origin;
    bool is_skipping;
    bool is_done;    /* no later arm is compiled */
    bool is_by_user; /* -D or -U names one of its macros, so those that they leave out are undefined
                      */
};

/* Takes the first line off `rest`. */
struct c_span c_take_line(struct c_span *rest);

/* `rest` starts at the '#' of the #if. */
bool c_condition_is_by_user(const struct c_macros *macros, struct c_span rest);

/* Enters the arm that the directive at the start of `rest` opens. */
bool c_condition_enter(struct c_condition *condition, struct c_macros *macros, struct c_span rest,
                       struct error *error);

#endif
