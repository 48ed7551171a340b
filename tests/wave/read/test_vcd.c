/* One case for each habit of the tools that write VCD. */
#include <stdio.h>

#include "support/playback.h"

#define ONE_PIN "$var wire 1 ! a $end $enddefinitions $end\n"
#define PS "$timescale 1ps $end\n"
/* Five lines, so the body starts on line 6. */
#define HEAD \
    PS "$var wire 1 ! a $end\n$var wire 4 \" d [3:0] $end\n$upscope $end\n$enddefinitions $end\n"
#define START HEAD "#0\n0!\nb0 \"\n"
#define TICKS ONE_PIN "#0\n0!\n#20\n1!\n"
#define SCALE(text) "$timescale" text "$end\n" TICKS
#define NAMES(text) PS text "\n$enddefinitions $end\n#0\n"

static const struct wave_case TIMES[] = {
    {SCALE(" 1 ps "), .samples = "0:0 20:1"},
    {SCALE("\n\t10\n\tns\n"), .samples = "0:0 200000:1"},
    {SCALE(" 244 NS "), .samples = "0:0 4880000:1"},
    {SCALE(" 0.1ps "), .samples = "0:0 2:1"},
    {SCALE(" 100fs "), .samples = "0:0 2:1"},
    {SCALE(" 1 parsec "), .error = "1: '1 parsec' is not a time unit"},
    {SCALE(" 1s "), .signals = "a", .error = "--timescale"},
    {SCALE(" 1s "), .options.timescale = "1ns", .samples = "0:0 20000:1"},
    {TICKS, .signals = "a", .error = "no $timescale; say what one step of its time is with --time"},
    {TICKS, .options.timescale = "10 ps", .samples = "0:0 200:1"},
    {TICKS, .options.timescale = "10", .error = "--timescale: '10' is not a time unit"},
    {"$timescale 1 fs $end " ONE_PIN "#0\n0!\n#1499\n1!\n#1500\n0!\n#2499\n1!\n#2500\n0!\n",
     .samples = "0:0 1:1 3:0"},
    {PS ONE_PIN "#5000000000\n0!\n#123456789012345678\n1!\n",
     .samples = "5000000000:0 123456789012345678:1"},
    {"$timescale 1ns $end " ONE_PIN "#0\n0!\n#3.2\n1!\n#6.0\n", .samples = "0:0 3200:1 6000:1"},
    {"$timezero -30 $end " SCALE(" 1ns "), .samples = "-30000:0 -10000:1"},
    {HEAD "#0 0! b11 \"\n#5 1!\n#7 0! b1 \" #9\n", .samples = "0:00011 5:10011 7:00001 9:00001"},
    {START "#5\n1!\n0!\n#6\n1!\n#6\nb1 \"\n#8\n1!\n#9\n", .samples = "0:00000 6:10001 9:10001"},
    {START "#10\n1!\n#9\n0!\n", .error = "11: time runs backwards, from 0.01 ns to 0.009 ns"},
    {START "#99999999999999999999999\n", .error = "9: the time '#9999"},
    {START "#12x\n", .error = "9: '#12x' is not a time"},
};

static const struct wave_case STARTS[] = {
    {HEAD "#0\n#4\n1!\n", .samples = "0:xxxxx 4:1xxxx"},
    {HEAD "$dumpvars\n1!\n$end\n#4\n0!\n", .samples = "0:1xxxx 4:0xxxx"},
    {HEAD "$dumpvars\n#4\n0!\n", .samples = "4:0xxxx"},
    {HEAD "1!\n", .samples = "0:1xxxx"},
    {PS "$var wire 1 ! a $end\n$dumpvars\n$end\n#0\n1!\n", .samples = "0:1"},
    {PS "$var wire 1 ! a $end\n#3\n1!\n", .samples = "3:1"},
    {"VCD info: dumpfile opened for output.\n" PS TICKS, .samples = "0:0 20:1"},
    {"META samplerate: 500000\n" SCALE(" 1us "), .resolution_ps = 2000000},
    {"$comment\n Acquisition with 1/8 channels at 8 MHz\n$end\n" SCALE(" 1ns "),
     .resolution_ps = 125000},
    {"$comment Acquisition with 1/8 channels at 24 MHz $end\n" SCALE(" 100ps "),
     .resolution_ps = 41667 + 100},
    {"$version ChronoVu LA-8 $end\n" SCALE(" 10ns ") "#21\n0!\n", .resolution_ps = 10000,
     .warning = "--resolution"},
    {PS TICKS, .options.resolution_ps = 5, .resolution_ps = 5},
    {"$version Vivado v2020.1 $end\n" PS "$var reg 1 ! _TRIGGER $end\n#0\n0!\n#2\n1!\n",
     .options.clock_mhz = 100, .resolution_ps = 10000,
     .samples = "0:01 5000:00 10000:01 15000:00 20000:11 25000:10"},
};

static const struct wave_case DECLARATIONS[] = {
    {NAMES("$var wire 1 ! d [15] $end $var wire 1 # d[14] $end"), .signals = "d<15:15> d<14:14>"},
    {NAMES("$var wire 8 ! a [7:0] $end $var reg 8 # b[7:0] $end $var reg 8 % c $end"),
     .signals = "a<7:0> b<7:0> c"},
    {NAMES("$var wire 16 ! a [0:15] $end $var wire 4 # q [1:-2] $end"),
     .signals = "a<0:15> q<1:-2>"},
    {NAMES("$var wire 8 ! a[0][7:0] $end $var wire 8 # m[3] $end"), .signals = "a[0]<7:0> m[3]"},
    {NAMES("$var wire 2 ! \\u/g[1].x#y [1:0] $end $var wire 1 # $sig$4 $end"),
     .signals = "u/g[1].x#y<1:0> $sig$4"},
    {NAMES("$var wire 1 ! Channel 0 $end"), .signals = "Channel 0"},
    {NAMES("$scope module $end $scope vhdl_record r $end $scope odd s $end $var wire 1 ! a $end "
           "$upscope $end $var wire 1 ! b $end $upscope $end $upscope $end $var wire 1 ! c $end"),
     .signals = "r.s.a r.b c"},
    {NAMES("$attrbegin misc 02 E 1 $end $var real 64 ! r $end $var string 0 # s $end\n"
           "$var event 1 % e $end $var integer 2 & i $end"),
     .signals = "r(real) s(other) e(other) i"},
    {NAMES("$var wire one ! a $end"), .error = "2: expected a type, a width"},
    {NAMES("$var wire 1 ! a\n$var wire 1 # b $end"), .error = "3: expected a type, a width"},
    {NAMES("oops"), .error = "2: expected a declaration such as $var, not 'oops'"},
    {NAMES(""), .error = "it has no signals"},
    {PS "$var wire 1 ! a", .error = "2: the file ends in its header"},
    {HEAD, .error = "ends before their first values"},
};

#define ODD_IDS                                                                                  \
    PS "$var wire 1 # a $end $var wire 1 $x b $end $var wire 1 0 c $end $var wire 1 0 c2 $end\n" \
       "$var wire 1 aaaab d $end $var wire 1 b e $end $var wire 1 a_long_name f $end\n"

static const struct wave_case VALUES[] = {
    {ODD_IDS "#0\n1#\n0$x\n10\n0aaaab\nb1 b\n0a_long_name\n#1\n0#\n1$x\n00\n1aaaab\n0b\n"
             "1a_long_name\n",
     .samples = "0:1011010 1:0100101"},
    {HEAD "#0\nb1 \"\n#1\nbx0 \"\n#2\nbz1 \"\n#3\nb0x \"\n#4\nb10 \"\n",
     .samples = "0:x0001 1:xxxx0 2:xzzz1 3:x000x 4:x0010"},
    {HEAD "#0\nb0b1 !\nb0b0011 \"\n#1\nb0b0 !\nb0b1000 \"\n", .samples = "0:10011 1:01000"},
    {HEAD "#0\nb1 !\n#1\n0 !\n#2\nB101\t \"\n", .samples = "0:1xxxx 1:0xxxx 2:00101"},
    {HEAD "#0\nbUXZW \"\nH!\n#1\nbuxzw \"\nl!\n#2\nbLH-h \"\nZ!\n",
     .samples = "0:1xxzx 1:0xxzx 2:z01x1"},
    {PS "$var real 1 r v $end $var string 0 s t $end $var event 1 e g $end " ONE_PIN
        "#0\nr1e-08 r\nsidle s\n1e\n1!\n#1\nr-3.5 r\ns s\n",
     .samples = "0:1 1:1"},
    {PS "$var port 2 p io $end " ONE_PIN "#0\npDU 60 06 p\n1!\n", .samples = "0:1"},
    {START "#1\n$comment\n1!\n#0\nsee $end\n$attrbegin misc 1 $end\n#2\n$dumpall\n1!\n$end\n",
     .samples = "0:00000 2:10000"},
    {START "#1\r\n1!\r\nb11 \" \r\n\r\n#2\r\n", .samples = "0:00000 1:10011 2:10011"},
    {START "#1\nb12 \"\n", .error = "10: 'b12' is not a value for a pin"},
    {START "#1\nr1.5 !\n", .error = "10: 'r1.5' is not a value for a pin"},
    {START "#1\n1?\n", .error = "10: no signal has the identifier '?'"},
    {START "#1\nb1\n#2\n", .error = "10: a value has no identifier"},
    {START "#1\n\x01\xFF\n", .error = "10: expected a time or a value"},
    {START START, .error = "9: $timescale comes after the values have begun"},
    {START "$comment\n#1\n#2\n#3\n#4\n#5\n#6\n#7\n#8\n#9\n", .error = "9: this has no $end"},
};

#define STEPS PS ONE_PIN "#10\n0!\n#20\n1!\n#30\n0!\n#40\n"
#define OFF "$dumpoff\nx!\n$end\n"
#define GAP PS TICKS "#25\n" OFF "#50\n$dumpon\n0!\n$end\n#60\n1!\n"

static const struct wave_case WINDOWS[] = {
    {STEPS, .options = {.from_ps = 5, .to_ps = 45}, .samples = "10:0 20:1 30:0 40:0"},
    {STEPS, .options = {.from_ps = 20, .to_ps = 30}, .samples = "20:1 30:0"},
    {STEPS, .options = {.from_ps = 15, .to_ps = 29}, .samples = "15:0 20:1 29:1"},
    {STEPS, .options = {.from_ps = 22, .to_ps = 24}, .samples = "22:1 24:1"},
    {STEPS "damage\n", .options.to_ps = 25, .samples = "10:0 20:1 25:1"},
    {STEPS, .options.from_ps = 41, .error = "it ends at 0.04 ns, so there is nothing to check"},
    {STEPS, .options.to_ps = 9, .error = "until 0.01 ns, which is after --to"},
    {GAP, .samples = "0:0 20:1 25:1", .warning = "0.025 ns to 0.05 ns, so the trace ends"},
    {GAP, .options.from_ps = 22, .samples = "22:1 25:1", .warning = "--from '0.05 ns'"},
    {GAP, .options.from_ps = 30, .samples = "50:0 60:1"},
    {GAP, .options.from_ps = 55, .samples = "55:0 60:1"},
    {GAP, .options.to_ps = 24, .samples = "0:0 20:1 24:1"},
    {PS ONE_PIN "#0\n0!\n" OFF "#50\n$dumpon\n1!\n$end\n#60\n", .samples = "50:1 60:1"},
    {PS TICKS OFF "$dumpon\n1!\n$end\n#30\n0!\n", .samples = "0:0 20:1 30:0"},
    {PS TICKS "#25\n" OFF "#90\n", .samples = "0:0 20:1 25:1", .warning = "trace at 0.025 ns"},
    {PS TICKS "#25\n$dumpoff\nx!\n", .samples = "0:0 20:1 25:1", .warning = "trace at 0.025 ns"},
};

#define WHOLE START "#100\n1!\n#200\n0!\n"
#define TWINS PS "$var wire 1 ! a $end $var wire 1 !! b $end\n#0\n0!\n0!!\n#5\n#9\n"

static const struct wave_case CUTS[] = {
    {WHOLE "b11 \"", .samples = "0:00000 100:10000 200:00011"},
    {WHOLE "#300", .samples = "0:00000 100:10000 200:00000 300:00000"},
    {WHOLE "#30", .samples = "0:00000 100:10000 200:00000",
     .warning = "cut off at line 13, so the trace ends at 0.2 ns"},
    {WHOLE "#", .samples = "0:00000 100:10000 200:00000", .warning = "cut off"},
    {WHOLE "b11", .samples = "0:00000 100:10000", .warning = "ends at 0.1 ns"},
    {WHOLE "1", .samples = "0:00000 100:10000", .warning = "cut off"},
    {WHOLE "$dumpall\n1!\n", .samples = "0:00000 100:10000", .warning = "cut off"},
    {TWINS "1!", .samples = "0:00 5:00", .warning = "cut off"},
    {TWINS "1!!", .samples = "0:00 9:01"},
    {HEAD "#0\n$dumpvars\n0!\nb1", .error = "ends before their first values are complete"},
};

TABLE_TEST(times, TIMES)
TABLE_TEST(starts, STARTS)
TABLE_TEST(declarations, DECLARATIONS)
TABLE_TEST(values, VALUES)
TABLE_TEST(windows, WINDOWS)
TABLE_TEST(cuts, CUTS)

START_TEST(wires_may_cross_invert_repeat_and_be_tied)
{
    const struct wiring wiring = {
        .connected = 0x3F | BIT(63),
        .wires = {{0, 1, false},
                  {0, 2, false},
                  {0, 0, true},
                  {0, 1, false},
                  {WIRE_CONSTANT, 0, true},
                  {1, 69, false},
                  [63] = {0, 3, false}},
    };
    const struct wave_case expected = {
        PS "$var wire 4 ! d $end $var wire 70 # wide $end\n#0\nb0 #\n#1\nb1010 !\n#2\nb101 !\n"
           "b1000000000000000000000000000000000000000000000000000000000000000000000 #\n#3\nbz !\n",
        .options.wiring = &wiring,
        .samples = "0:xxxx10x 1:1011101 2:0100110 3:zzzz11z",
    };

    run_wave_case(&expected);
}
END_TEST

static const char *const SIMULATORS[] = {"icarus", "verilator", "ghdl"};

/* Each is a dump of dumps/counter.v or dumps/counter.vhd. */
START_TEST(simulators_agree)
{
    char path[PATH_SIZE];

    snprintf(path, sizeof path, SOURCE_DIR "/tests/wave/read/dumps/%s.vcd", SIMULATORS[_i]);
    expect_playback(play_file(path, NO_OPTIONS),
                    &(struct wave_case){.samples = "0:000 2500:101 5000:001 7500:110 10000:010 "
                                                   "12500:111 15000:011"});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, times, TIMES);
    ADD_LOOP(tests, starts, STARTS);
    ADD_LOOP(tests, declarations, DECLARATIONS);
    ADD_LOOP(tests, values, VALUES);
    ADD_LOOP(tests, windows, WINDOWS);
    ADD_LOOP(tests, cuts, CUTS);
    tcase_add_test(tests, wires_may_cross_invert_repeat_and_be_tied);
    ADD_LOOP(tests, simulators_agree, SIMULATORS);
}
