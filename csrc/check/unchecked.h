/* Lists what every kind of run can leave out of its verdict. */
#ifndef CHECK_UNCHECKED_H
#define CHECK_UNCHECKED_H

#include "check/result.h"

/* Pins that rows were skipped for want of, and a picture that nothing was held against. */
void unchecked_list_skipped(struct result *result, bool expects_picture);

#endif
