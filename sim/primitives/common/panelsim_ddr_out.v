// A DDR output: q takes `first` when first_clock rises, and `second` when second_clock does.
// No clock is used as data, so q cannot glitch. Each half has a register of its own, so an unknown
// value lasts no longer than its half.
module panelsim_ddr_out #(
    parameter [0:0] INIT = 1'b0,
    parameter WIDTH = 1
) (
    input first_clock,
    input second_clock,
    input enable,
    input clear,
    input preset,
    input [WIDTH-1:0] first,
    input [WIDTH-1:0] second,
    output [WIDTH-1:0] q
);
    // The top bit of a half is its turn. The turns differ after the first clock, and agree after
    // the second.
    reg [WIDTH:0] first_half = {1'b0, {WIDTH{INIT}}};
    reg [WIDTH:0] second_half = {1'b0, {WIDTH{INIT}}};
    reg [WIDTH-1:0] shown = {WIDTH{INIT}};
    wire is_set = preset && !clear;

    always @(posedge first_clock or posedge clear or posedge is_set)
        if (clear) first_half[WIDTH-1:0] <= {WIDTH{1'b0}};
        else if (is_set) first_half[WIDTH-1:0] <= {WIDTH{1'b1}};
        else if (enable) first_half <= {!second_half[WIDTH], first};

    always @(posedge second_clock or posedge clear or posedge is_set)
        if (clear) second_half[WIDTH-1:0] <= {WIDTH{1'b0}};
        else if (is_set) second_half[WIDTH-1:0] <= {WIDTH{1'b1}};
        else if (enable) second_half <= {first_half[WIDTH], second};

    always @*
        shown = first_half[WIDTH] != second_half[WIDTH] ? first_half[WIDTH-1:0]
                                                        : second_half[WIDTH-1:0];

    assign q = shown;
endmodule
