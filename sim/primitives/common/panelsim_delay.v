// Delays a word by some clocks, or by none. The clear is asynchronous, and the reset is not.
module panelsim_delay #(
    parameter WIDTH = 1,
    parameter CLOCKS = 1
) (
    input clock,
    input clear,
    input reset,
    input [WIDTH-1:0] d,
    output [WIDTH-1:0] q
);
    generate
        if (CLOCKS > 0) begin : line
            wire [CLOCKS*WIDTH-1:0] stages;
            wire [CLOCKS*WIDTH-1:0] shifted = reset ? 0 : {stages, d};

            panelsim_flop #(1'b0, CLOCKS * WIDTH) flops (clock, 1'b1, clear, 1'b0, shifted, stages);

            assign q = stages[CLOCKS*WIDTH-1-:WIDTH];
        end else assign q = d;
    endgenerate
endmodule
