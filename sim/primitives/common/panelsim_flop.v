// A register with an enable. Its clear and preset are asynchronous, and the clear wins.
module panelsim_flop #(
    parameter [0:0] INIT = 1'b0,
    parameter WIDTH = 1
) (
    input clock,
    input enable,
    input clear,
    input preset,
    input [WIDTH-1:0] d,
    output reg [WIDTH-1:0] q
);
    wire is_set = preset && !clear;

    initial q = {WIDTH{INIT}};

    always @(posedge clock or posedge clear or posedge is_set)
        if (clear) q <= {WIDTH{1'b0}};
        else if (is_set) q <= {WIDTH{1'b1}};
        else if (enable) q <= d;
endmodule
