#include "limits/limit_case.h"
#include "support/bus_wave.h"

/* With no reset in the script, the chip's clock is not known and no limit depends on it. */
#define CASE(id, which, before, at_limit, past_limit, after)        \
    .row = id, .limit = which, .on = before " " at_limit " " after, \
    .beyond = before " " past_limit " " after
#define KNOB(id, before, knob, at_limit, past_limit, after) \
    CASE(id, LIMIT_MIN, before, knob "=" at_limit, knob "=" past_limit, after)

#define E_MODE "set.bus=6800-e "
#define CS_MODE "set.bus=6800-cs "
#define WRITES "c36 d00 c00"
#define READS "cA1 r r c00"
#define PIXEL "c2C d00*3"
#define TIGHT "setup=2ns dsetup=5ns dhold=1ns "
/* CS is low for 5 ns more than the strobe. */
#define PULSED TIGHT "cs_setup=2ns cs_hold=3ns "
/* The PLL has run for 100 us when the write of 03 ends. */
#define PLL_ON "reset=100us cE2 d1D d02 d04 cE0 d01 "
#define PLL_AT(m, n) "cE2 d" m " d" n " d04 cE0 d01 wait=100us cE0 d03"

/* The rows that the 8080 table and both 6800 tables share. */
#define SHARED_CASES(mode)                                                                \
    {KNOB("tAH", mode, "hold", "2ns", "1999ps", WRITES)},                                 \
        {KNOB("tDSW", mode, "dsetup", "4ns", "3999ps", WRITES)},                          \
        {KNOB("tDHW", mode, "dhold", "1ns", "999ps", WRITES)},                            \
        {CASE("tDHR", LIMIT_MIN, mode "cA1 r", "DB=0@1ns", "DB=0@999ps", WRITES)},        \
        {KNOB("cycle.wr", mode TIGHT "width=40ns cA1", "gap", "53ns", "52999ps", "r")},   \
        {KNOB("cycle.r", mode TIGHT "rwidth=40ns cA1 r", "gap", "70ns", "69999ps", "r")}, \
    {                                                                                     \
        KNOB("cycle.r", mode TIGHT "rwidth=40ns cA1 r", "gap", "70ns", "69999ps", "c00")  \
    }

#define MOTOROLA_CASES(mode)                                                          \
    SHARED_CASES(mode), {KNOB("tAS", mode, "setup", "2ns", "1999ps", WRITES)},        \
        {KNOB("tAS", mode, "rw_setup", "2ns", "1999ps", READS)},                      \
        {CASE("tAH", LIMIT_MIN, mode "c00", "RW=1@2ns", "RW=1@1999ps", WRITES)},      \
        {KNOB("tPLW", mode TIGHT, "width", "14ns", "13999ps", WRITES)},               \
        {KNOB("tPHW", mode TIGHT, "gap", "14ns", "13999ps", WRITES)},                 \
        {KNOB("tPLWR", mode, "rwidth", "38ns", "37999ps", READS)},                    \
        {KNOB("tACC", mode, "rwidth", "32ns", "31999ps", READS), .also = "tPLWR"},    \
        {KNOB("cycle.ww", mode TIGHT "width=14ns", "gap", "12ns", "11999ps", WRITES), \
         .also = "tPHW"},                                                             \
        {KNOB("tPWCSL", mode WF_PLL TIGHT, "width", "15ns", "14999ps", WRITES)},      \
    {                                                                                 \
        KNOB("tPWCSH", mode TIGHT "cA1 r", "gap", "80ns", "79999ps", "r")             \
    }

static const struct limit_case CASES[] = {
    SHARED_CASES(""),
    MOTOROLA_CASES(E_MODE),
    MOTOROLA_CASES(CS_MODE),
    {KNOB("tAS", "", "setup", "1ns", "999ps", WRITES)},
    {KNOB("tCS", "", "cs_setup", "2ns", "1999ps", WRITES)},
    {KNOB("tCSH", "cs_setup=2ns", "cs_hold", "3ns", "2999ps", READS)},
    {KNOB("tPWLW", TIGHT, "width", "12ns", "11999ps", WRITES)},
    {KNOB("tPWLR", "", "rwidth", "36ns", "35999ps", READS)},
    {KNOB("tACC", "", "rwidth", "32ns", "31999ps", READS), .also = "tPWLR"},
    {KNOB("cycle.ww", TIGHT "width=13ns", "gap", "13ns", "12999ps", WRITES)},

    {KNOB("tPWCSL", PULSED, "width", "8ns", "7999ps", WRITES), .also = "tPWLW"},
    {KNOB("tPWCSL", PULSED, "rwidth", "25ns", "24999ps", READS), .also = "tPWLR, tACC"},
    {KNOB("tPWCSH", PULSED, "gap", "18ns", "17999ps", WRITES)},
    {KNOB("tPWCSH", PULSED "cA1", "gap", "85ns", "84999ps", "r")},
    {KNOB("tPWCSH", PULSED "cA1 r", "gap", "85ns", "84999ps", "r")},
    /* On the reference a system clock is 100 ns, and on the PLL 10 ns. */
    {KNOB("tPWCSL", PULSED "reset=100us", "width", "145ns", "144999ps", WRITES)},
    {KNOB("tPWCSL", PULSED "reset=100us", "rwidth", "345ns", "344999ps", READS)},
    {KNOB("tPWCSH", PULSED WF_PLL, "gap", "20ns", "19999ps", WRITES)},
    {KNOB("tPWCSH", PULSED WF_PLL "cA1", "gap", "95ns", "94999ps", "r")},
    {KNOB("tPWCSH", PULSED WF_PLL "cA1 r", "gap", "95ns", "94999ps", "r")},

    {CASE("tR", LIMIT_MAX, "", "set.tR=500ps", "set.tR=501ps", WRITES)},
    {CASE("tF", LIMIT_MAX, "", "set.tF=500ps", "set.tF=501ps", WRITES)},
    {CASE("FCLK", LIMIT_MIN, "reset=100us", "set.ref=2.5MHz", "set.ref=2499999Hz",
          PLL_AT("77", "02"))},
    {CASE("FCLK", LIMIT_MAX, "reset=100us", "set.ref=50MHz", "set.ref=50000001Hz",
          PLL_AT("05", "02"))},
    {CASE("FCLK", LIMIT_MAX, "reset=100us", "set.ref=110MHz", "set.ref=110000001Hz", WRITES)},
    {CASE("FXTAL", LIMIT_MIN, "set.ref_source=crystal reset=100us", "set.ref=2.5MHz",
          "set.ref=2499999Hz", WRITES)},
    {CASE("FXTAL", LIMIT_MAX, "set.ref_source=crystal reset=100us", "set.ref=10MHz",
          "set.ref=10000001Hz", WRITES)},
    {CASE("fMCLK", LIMIT_MIN, "gap=2us reset=100us", "set.ref=1MHz", "set.ref=999999Hz", WRITES)},
    /* 10 MHz x 33 / 3, and x 25 and x 80. */
    {CASE("fMCLK", LIMIT_MAX, "reset=100us", "", "set.ref=10000001Hz", PLL_AT("20", "02"))},
    {CASE("pll.vco", LIMIT_MIN, "reset=100us", "", "set.ref=9999999Hz", PLL_AT("18", "02"))},
    {CASE("pll.vco", LIMIT_MAX, "reset=100us", "", "set.ref=10000001Hz", PLL_AT("4F", "07"))},
    /* Two strobes of 400 ns and a gap of 1 us follow the wait. */
    {KNOB("pll.wait", PLL_ON, "wait", "98.2us", "98199999ps", "cE0 d03")},
    {KNOB("cycle.prelock", TIGHT "reset=100us width=100ns", "gap", "100ns", "99999ps", WRITES)},
    {KNOB("cycle.prelock", TIGHT "set.ref=4MHz reset=100us", "gap", "100ns", "99999ps", WRITES)},
    {KNOB("reset.width", "", "reset", "100us", "99999999ps", WRITES)},
    {KNOB("command.wait", "c01", "wait", "5ms", "4999999999ps", WRITES)},
    {KNOB("command.wait", "c10", "wait", "5ms", "4999999999ps", WRITES)},
    {KNOB("command.wait", "c11", "wait", "5ms", "4999999999ps", WRITES)},
    /* The last column is 863, and the last row 479. */
    {CASE("protocol", RULE, "c2A", "d03 d5F d03 d5F", "d03 d60 d03 d60", PIXEL)},
    {CASE("protocol", RULE, "c2B", "d01 dDF d01 dDF", "d01 dE0 d01 dE0", PIXEL)},
    {CASE("protocol", RULE, "c2A d00 d05 d00", "d05", "d04", PIXEL)},
    /* The next write runs from 1000 to 1400 ns. */
    {CASE("levels", RULE, "c00", "RS=x@1400ns", "RS=x@1399999ps", "c00"), .also = "tAH"},
    {CASE("picture", RULE,
          "set.width=24 expect=0*76799,1 c2A d0 d0 d1 d3F c2B d0 d0 d0 dEF c2C d0*76799", "d1",
          "d0", "")},
};

const struct limit_cases wf35_limits = {check_bus_wave, CASES, COUNT_OF(CASES)};
