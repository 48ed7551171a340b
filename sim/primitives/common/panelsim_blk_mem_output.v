// The output of a BLK_MEM_GEN's port: the memory's latch, and then REGISTERS more stages. The
// last stage alone has a reset, and may have an enable of its own.
module panelsim_blk_mem_output #(
    parameter WIDTH = 1,
    parameter REGISTERS = 0,
    parameter RESET_TYPE = "SYNC",
    parameter RESET_PRIORITY = "CE",
    parameter [WIDTH-1:0] INIT = 0
) (
    input clock,
    input enable,
    input holds_latch,
    input last_enable,
    input reset,
    input [WIDTH-1:0] found,
    output [WIDTH-1:0] q
);
    localparam IS_ASYNC = RESET_TYPE == "ASYNC";

    genvar i;
    generate
        for (i = 0; i <= REGISTERS; i = i + 1) begin : stages
            wire is_enabled = i > 0 && i == REGISTERS ? last_enable : enable;
            wire resets = i == REGISTERS && reset &&
                          (is_enabled || IS_ASYNC || RESET_PRIORITY == "SR");
            wire [WIDTH-1:0] taken, held;

            if (i == 0) assign taken = found;
            else assign taken = stages[i-1].held;

            panelsim_ram_output #(WIDTH, 0, IS_ASYNC, INIT, INIT) stage (
                clock, is_enabled && !(i == 0 && holds_latch), resets, 1'b0, 1'b0, 1'b0, taken,
                held);
        end
    endgenerate

    assign q = stages[REGISTERS].held;
endmodule
