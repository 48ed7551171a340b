// A block RAM of Xilinx, addressed by the bit. Each byte's ninth bit has pins and INITP parameters
// of its own.
// A width of 0 is a port that is not used. INIT and SRVAL have the ninth bits just above the data.
module panelsim_xilinx_ram #(
    parameter ADDRESS_BITS = 14,
    parameter IS_ASYNC = 0,
    parameter READ_WIDTH_A = 0,
    parameter WRITE_WIDTH_A = 0,
    parameter WRITE_MODE_A = "WRITE_FIRST",
    parameter IS_REGISTERED_A = 0,
    parameter [71:0] INIT_A = 0,
    parameter [71:0] SRVAL_A = 0,
    parameter READ_WIDTH_B = 0,
    parameter WRITE_WIDTH_B = 0,
    parameter WRITE_MODE_B = "WRITE_FIRST",
    parameter IS_REGISTERED_B = 0,
    parameter [71:0] INIT_B = 0,
    parameter [71:0] SRVAL_B = 0,
    parameter CONTENTS = 0,
    parameter NINTHS = 0
) (
    input clock_a,
    input enable_a,
    input reset_a,
    input register_enable_a,
    input register_reset_a,
    input [ADDRESS_BITS-1:0] address_a,
    input [7:0] writes_a,
    input [63:0] data_a,
    input [7:0] ninths_a,
    output [63:0] q_a,
    output [7:0] q_ninths_a,
    input clock_b,
    input enable_b,
    input reset_b,
    input register_enable_b,
    input register_reset_b,
    input [ADDRESS_BITS-1:0] address_b,
    input [7:0] writes_b,
    input [63:0] data_b,
    input [7:0] ninths_b,
    output [63:0] q_b,
    output [7:0] q_ninths_b
);
    localparam WORD = larger(larger(larger(READ_WIDTH_A, READ_WIDTH_B), 1),
                             larger(WRITE_WIDTH_A, WRITE_WIDTH_B));
    localparam DATA_BITS = WORD - WORD / 9, BYTES = (WORD + 8) / 9;
    localparam INDEX_BITS = ADDRESS_BITS - $clog2(DATA_BITS);
    localparam SIZE = 1 << ADDRESS_BITS;
    localparam [SIZE-SIZE/8-2:0] PADDING = 1'b0;
    // The 1 on top is for Verilator 5.006, which overruns a wide constant that starts with 0s.
    localparam MARKED = {1'b1, PADDING, NINTHS, CONTENTS};
    localparam READ_A = READ_WIDTH_A > 0 ? READ_WIDTH_A : WORD;
    localparam READ_B = READ_WIDTH_B > 0 ? READ_WIDTH_B : WORD;
    localparam WRITE_A = WRITE_WIDTH_A > 0 ? WRITE_WIDTH_A : WORD;
    localparam WRITE_B = WRITE_WIDTH_B > 0 ? WRITE_WIDTH_B : WORD;

    function integer larger(input integer x, input integer y);
        larger = x > y ? x : y;
    endfunction

    function [71:0] woven(input [63:0] data, input [7:0] ninths);
        woven = {
            ninths[7], data[63:56], ninths[6], data[55:48], ninths[5], data[47:40], ninths[4],
            data[39:32], ninths[3], data[31:24], ninths[2], data[23:16], ninths[1], data[15:8],
            ninths[0], data[7:0]};
    endfunction

    function [71:0] woven_value(input [71:0] value, input integer width);
        woven_value = woven(value, value >> width - width / 9);
    endfunction

    wire [(WRITE_A+8)/9-1:0] bytes_a = enable_a && WRITE_WIDTH_A > 0 ? writes_a : 8'b0;
    wire [(WRITE_B+8)/9-1:0] bytes_b = enable_b && WRITE_WIDTH_B > 0 ? writes_b : 8'b0;
    wire [WRITE_A-1:0] in_a = woven(data_a, ninths_a);
    wire [WRITE_B-1:0] in_b = woven(data_b, ninths_b);
    wire [READ_A-1:0] found_a, shown_a;
    wire [READ_B-1:0] found_b, shown_b;
    wire [71:0] out_a = shown_a, out_b = shown_b;

    panelsim_ram #(
        .WORD(WORD), .ADDRESS_BITS(ADDRESS_BITS), .UNIT(1), .HAS_NINTH(1), .IS_ZEROED(0),
        .IS_B_READ_ONLY(WRITE_WIDTH_B == 0),
        .READ_WIDTH_A(READ_A), .WRITE_WIDTH_A(WRITE_A), .BYTE_A(9),
        .READ_WIDTH_B(READ_B), .WRITE_WIDTH_B(WRITE_B), .BYTE_B(9),
        .FINDS_NEW_A(WRITE_MODE_A == "WRITE_FIRST"), .FINDS_NEW_B(WRITE_MODE_B == "WRITE_FIRST")
    ) ram (clock_a, address_a, bytes_a, in_a, found_a, clock_b, address_b, bytes_b, in_b, found_b);

    panelsim_ram_output #(
        READ_A, IS_REGISTERED_A, IS_ASYNC, woven_value(INIT_A, READ_A), woven_value(SRVAL_A, READ_A)
    ) output_a (
        clock_a, enable_a && !(WRITE_MODE_A == "NO_CHANGE" && |bytes_a), reset_a,
        clock_a, register_enable_a, register_reset_a, found_a, shown_a);
    panelsim_ram_output #(
        READ_B, IS_REGISTERED_B, IS_ASYNC, woven_value(INIT_B, READ_B), woven_value(SRVAL_B, READ_B)
    ) output_b (
        clock_b, enable_b && !(WRITE_MODE_B == "NO_CHANGE" && |bytes_b), reset_b,
        clock_b, register_enable_b, register_reset_b, found_b, shown_b);

    genvar i;
    generate
        for (i = 0; i < 8; i = i + 1) begin : pins
            assign {q_ninths_a[i], q_a[8*i+:8]} = out_a[9*i+:9];
            assign {q_ninths_b[i], q_b[8*i+:8]} = out_b[9*i+:9];
        end
    endgenerate

    // Each index is too short to be out of range. A constant that is read in pieces becomes a
    // table in Verilator, which compiles far faster than code.
    initial begin : fill
        reg [2*SIZE-1:0] bits;
        reg [ADDRESS_BITS:0] ninth;
        integer at;

        for (at = 0; at < 2 * SIZE; at = at + 128)
            bits[at[ADDRESS_BITS:0]+:128] = MARKED[at[ADDRESS_BITS:0]+:128];
        for (at = 0; at < SIZE; at = at + DATA_BITS) begin
            ninth = SIZE + at / 8;
            ram.words[at[ADDRESS_BITS-1-:INDEX_BITS]] =
                woven(bits[at[ADDRESS_BITS:0]+:DATA_BITS], bits[ninth+:BYTES]);
        end
    end
endmodule
