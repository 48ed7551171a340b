#include "limits/limit_case.h"
#include "support/bus_wave.h"

/* The knobs apply to the accesses that follow them. */
#define CASE(id, which, at_limit, past_limit, accesses)              \
    .row = id, .limit = which, .on = TM_START at_limit " " accesses, \
    .beyond = TM_START past_limit " " accesses

#define WRITES "c80 d55 dAA c00"
#define READS "c80 r r r c00"
#define SHORT_GAP "setup=50ns dsetup=100ns "

static const struct limit_case CASES[] = {
    {CASE("tAW8", LIMIT_MIN, "setup=120ns", "setup=119999ps", WRITES)},
    {CASE("tAH8", LIMIT_MIN, "hold=15ns", "hold=14999ps", WRITES)},
    {CASE("tAH8", LIMIT_MIN, "hold=15ns", "hold=14999ps", "r r")},
    {CASE("tCYC8", LIMIT_MIN, "width=200ns c00 gap=250ns", "width=200ns c00 gap=249999ps", WRITES)},
    {CASE("tCYC8", LIMIT_MIN, "rwidth=200ns r gap=250ns", "rwidth=200ns r gap=249999ps", "r r")},
    {CASE("tCCLW", LIMIT_MIN, "width=120ns", "width=119999ps", WRITES)},
    {CASE("tCCHW", LIMIT_MIN, SHORT_GAP "gap=100ns", SHORT_GAP "gap=99999ps", "c80 c40")},
    /* A read this short ends before its answer. */
    {CASE("tCCLR", LIMIT_MIN, "rwidth=120ns", "rwidth=119999ps", READS), .also = "tACC8"},
    {CASE("tCCHR", LIMIT_MIN, "r " SHORT_GAP "gap=100ns", "r " SHORT_GAP "gap=99999ps", "r r")},
    {CASE("tDS8", LIMIT_MIN, "dsetup=90ns", "dsetup=89999ps", WRITES)},
    {CASE("tDH8", LIMIT_MIN, "dhold=15ns", "dhold=14999ps", WRITES)},
    {CASE("tACC8", LIMIT_MIN, "rwidth=140ns", "rwidth=139999ps", READS)},
    {CASE("tOH8", LIMIT_MIN, "r r D=0@100ns", "r r D=0@99999ps", WRITES)},
    {CASE("tRW", LIMIT_MIN, "reset=2us", "reset=1999999ps", "wait=2us c00")},
    {CASE("tR", LIMIT_MIN, "reset=2us wait=2us", "reset=2us wait=1999999ps", "c20 c0C " WRITES)},
    {CASE("protocol", RULE, "cE5", "cE6", "")},
    {CASE("protocol", RULE, "c49", "c4A", "")},
    {CASE("protocol", RULE, "c21 c05 c42", "c21 c05 c43", "c20")},
    /* The next write runs from 1000 to 1400 ns. */
    {CASE("levels", RULE, "D=x@1400ns dhold=off", "D=x@1399999ps dhold=off", "d00"),
     .also = "tDH8"},
    {CASE("picture", RULE, "expect=0*95,8000 d00*96 c41 c80 d00*95 d80",
          "expect=0*95,8000 d00*96 c41 c80 d00*95 d00", "")},
};

const struct limit_cases tm9616_limits = {check_bus_wave, CASES, COUNT_OF(CASES)};
