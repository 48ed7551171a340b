// A pad that also drives a global buffer.
module SB_GB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter [0:0] PULLUP = 1'b0,
    parameter [0:0] NEG_TRIGGER = 1'b0
) (
    inout PACKAGE_PIN,
    output GLOBAL_BUFFER_OUTPUT,
    input LATCH_INPUT_VALUE,
    (* open = 1'b1 *) input CLOCK_ENABLE,
    input INPUT_CLK,
    input OUTPUT_CLK,
    input OUTPUT_ENABLE,
    input D_OUT_0,
    input D_OUT_1,
    output D_IN_0,
    output D_IN_1
);
    assign GLOBAL_BUFFER_OUTPUT = PACKAGE_PIN;

    SB_IO #(PIN_TYPE, PULLUP, NEG_TRIGGER) pad (
        PACKAGE_PIN, LATCH_INPUT_VALUE, CLOCK_ENABLE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE,
        D_OUT_0, D_OUT_1, D_IN_0, D_IN_1);
endmodule
