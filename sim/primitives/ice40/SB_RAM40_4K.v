// A block RAM of 4 kbit.
module SB_RAM40_4K #(
    parameter WRITE_MODE = 0,
    parameter READ_MODE = 0,
    parameter INIT_FILE = "",
    parameter [255:0] INIT_0 = 256'h0, INIT_1 = 256'h0, INIT_2 = 256'h0, INIT_3 = 256'h0,
        INIT_4 = 256'h0, INIT_5 = 256'h0, INIT_6 = 256'h0, INIT_7 = 256'h0, INIT_8 = 256'h0,
        INIT_9 = 256'h0, INIT_A = 256'h0, INIT_B = 256'h0, INIT_C = 256'h0, INIT_D = 256'h0,
        INIT_E = 256'h0, INIT_F = 256'h0
) (
    output [15:0] RDATA,
    input RCLK,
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
    // Without this, Verilator joins a row that is set to an unsized number at the wrong width.
    localparam SIZED = 256'h0;
    localparam CONTENTS = {INIT_F|SIZED, INIT_E|SIZED, INIT_D|SIZED, INIT_C|SIZED, INIT_B|SIZED,
        INIT_A|SIZED, INIT_9|SIZED, INIT_8|SIZED, INIT_7|SIZED, INIT_6|SIZED, INIT_5|SIZED,
        INIT_4|SIZED, INIT_3|SIZED, INIT_2|SIZED, INIT_1|SIZED, INIT_0|SIZED};

    panelsim_ice40_ram #(READ_MODE, WRITE_MODE, INIT_FILE, CONTENTS) block (
        RDATA, RCLK, RCLKE && RE, RADDR, WCLK, WCLKE && WE, WADDR, MASK, WDATA);
endmodule
