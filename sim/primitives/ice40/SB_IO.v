// A pad. PIN_TYPE says when it is driven [5:4], with what [3:2], and how it is read [1:0].
// CLOCK_ENABLE is taken at the first edge of a cycle, and holds for the second.
module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter [0:0] PULLUP = 1'b0,
    parameter [0:0] NEG_TRIGGER = 1'b0
) (
    inout PACKAGE_PIN,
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
    localparam [1:0] NEVER = 2'b00, ALWAYS = 2'b01, WHEN_ENABLED = 2'b10;
    localparam [1:0] DDR = 2'b00, DIRECT = 2'b10;
    localparam [1:0] DRIVE = PIN_TYPE[5:4], DATA = PIN_TYPE[3:2];

    wire in_clock = NEG_TRIGGER ? !INPUT_CLK : INPUT_CLK;
    wire out_clock = NEG_TRIGGER ? !OUTPUT_CLK : OUTPUT_CLK;
    wire data;
    reg at_rise = 1'b0, at_fall = 1'b0, in_enabled = 1'b0, held = 1'b0, held_enable = 1'b0;

    panelsim_unmodelled #("a latched input (PIN_TYPE[1] with LATCH_INPUT_VALUE)")
        latch_check (PIN_TYPE[1] && LATCH_INPUT_VALUE);

    always @(posedge in_clock) if (CLOCK_ENABLE) at_rise <= PACKAGE_PIN;
    always @(posedge in_clock) in_enabled <= CLOCK_ENABLE;
    always @(negedge in_clock) if (in_enabled) at_fall <= PACKAGE_PIN;
    always @(posedge out_clock) if (CLOCK_ENABLE) {held_enable, held} <= {OUTPUT_ENABLE, D_OUT_0};

    assign D_IN_1 = at_fall;

    generate
        if (PIN_TYPE[0]) assign D_IN_0 = PACKAGE_PIN;
        else assign D_IN_0 = at_rise;

        if (DATA == DDR) begin : ddr
            reg out_enabled = 1'b0, low = 1'b0;

            always @(posedge out_clock) out_enabled <= CLOCK_ENABLE;
            always @(negedge out_clock) if (out_enabled) low <= D_OUT_1;

            // The enable holds the two registers, but the pin still alternates between them.
            panelsim_ddr_out halves (
                out_clock, !out_clock, 1'b1, 1'b0, 1'b0, CLOCK_ENABLE ? D_OUT_0 : held,
                out_enabled ? D_OUT_1 : low, data);
        end else if (DATA == DIRECT) assign data = D_OUT_0;
        else assign data = held ^ DATA[1];

        if (DRIVE == ALWAYS) assign PACKAGE_PIN = data;
        else if (DRIVE != NEVER) begin : tristate
            wire is_driven = DRIVE == WHEN_ENABLED ? OUTPUT_ENABLE : held_enable;

            assign PACKAGE_PIN = is_driven ? data : 1'bz;
            if (PULLUP) pullup (PACKAGE_PIN);
        end
    endgenerate
endmodule
