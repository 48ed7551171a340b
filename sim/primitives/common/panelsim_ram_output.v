// The output of a memory's port. A read takes one clock, and one more if IS_REGISTERED. A reset
// wins over its enable.
module panelsim_ram_output #(
    parameter WIDTH = 1,
    parameter IS_REGISTERED = 0,
    parameter IS_ASYNC = 0,
    parameter [WIDTH-1:0] INIT = 0,
    parameter [WIDTH-1:0] RESET_VALUE = 0
) (
    input clock,
    input enable,
    input reset,
    input register_clock,
    input register_enable,
    input register_reset,
    input [WIDTH-1:0] found,
    output [WIDTH-1:0] q
);
    wire clear = IS_ASYNC && reset;
    wire register_clear = IS_ASYNC && register_reset;
    reg [WIDTH-1:0] latched = INIT;

    always @(posedge clock or posedge clear)
        if (clear || reset) latched <= RESET_VALUE;
        else if (enable) latched <= found;

    generate
        if (IS_REGISTERED) begin : register
            reg [WIDTH-1:0] held = INIT;

            always @(posedge register_clock or posedge register_clear)
                if (register_clear || register_reset) held <= RESET_VALUE;
                else if (register_enable) held <= latched;

            assign q = held;
        end else assign q = latched;
    endgenerate
endmodule
