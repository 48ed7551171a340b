// A block RAM of 4 kbit that reads on the falling edge.
module SB_RAM40_4KNR #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter INIT_FILE = "",
    parameter [255:0] INIT_0 = 256'h0, INIT_1 = 256'h0, INIT_2 = 256'h0, INIT_3 = 256'h0,
        INIT_4 = 256'h0, INIT_5 = 256'h0, INIT_6 = 256'h0, INIT_7 = 256'h0, INIT_8 = 256'h0,
        INIT_9 = 256'h0, INIT_A = 256'h0, INIT_B = 256'h0, INIT_C = 256'h0, INIT_D = 256'h0,
        INIT_E = 256'h0, INIT_F = 256'h0
) (
    output [15:0] RDATA,
    input RCLKN,
    (* open = 1'b1 *) input RCLKE,
    input RE,
    input [10:0] RADDR,
    input WCLK,
    (* open = 1'b1 *) input WCLKE,
    input WE,
    input [10:0] WADDR,
    input [15:0] MASK,
    input [15:0] WDATA
);
    localparam CONTENTS = {INIT_F, INIT_E, INIT_D, INIT_C, INIT_B, INIT_A, INIT_9, INIT_8, INIT_7,
        INIT_6, INIT_5, INIT_4, INIT_3, INIT_2, INIT_1, INIT_0};

    panelsim_ice40_ram #(READ_MODE, WRITE_MODE, INIT_FILE, CONTENTS) block (
        RDATA, !RCLKN, RCLKE && RE, RADDR, WCLK, WCLKE && WE, WADDR, MASK, WDATA);
endmodule
