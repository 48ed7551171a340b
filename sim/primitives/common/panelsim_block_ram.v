// A block RAM of ECP5 or Gowin: 2,048 bytes of 8 or 9 bits, addressed by the bit. A port of more
// than a byte has its byte enables in the low bits of its address.
// While a port writes, its output holds (WRITE_MODE 0), or shows the new data (1) or the old (2).
// CONTENTS is the bytes end to end. With IS_INITVAL it is the 64 INITVAL parameters of an ECP5
// instead: each is 16 times 20 bits that hold two bytes, as a number or as text after "0x".
module panelsim_block_ram #(
    parameter BYTE = 9,
    parameter IS_ASYNC = 0,
    parameter IS_B_READ_ONLY = 0,
    parameter WIDTH_A = 18,
    parameter WRITE_MODE_A = 0,
    parameter IS_REGISTERED_A = 0,
    parameter WIDTH_B = 18,
    parameter WRITE_MODE_B = 0,
    parameter IS_REGISTERED_B = 0,
    parameter IS_INITVAL = 0,
    parameter [65535:0] CONTENTS = 0
) (
    input clock_a,
    input enable_a,
    input write_a,
    input reset_a,
    input register_enable_a,
    input [13:0] address_a,
    input [35:0] data_a,
    output [35:0] q_a,
    input clock_b,
    input enable_b,
    input write_b,
    input reset_b,
    input register_enable_b,
    input [13:0] address_b,
    input [35:0] data_b,
    output [35:0] q_b
);
    localparam HAS_NINTH = BYTE == 9;
    localparam WORD = WIDTH_A > WIDTH_B ? WIDTH_A : WIDTH_B;
    localparam DATA_BITS = HAS_NINTH ? WORD - WORD / 9 : WORD;
    localparam INDEX_BITS = 14 - $clog2(DATA_BITS);
    localparam BYTES_A = (WIDTH_A + BYTE - 1) / BYTE, BYTES_B = (WIDTH_B + BYTE - 1) / BYTE;
    localparam ROW_BITS = 8 * 82, PLACE_BITS = IS_INITVAL ? 16 : 15;
    // The 1 on top is for Verilator 5.006, which overruns a wide constant that starts with 0s.
    localparam MARKED = {1'b1, CONTENTS[(1<<PLACE_BITS)-2:0]};

    wire [3:0] writes_a = {4{enable_a && write_a}} & (BYTES_A > 1 ? address_a[3:0] : 4'b0001);
    wire [3:0] writes_b = {4{enable_b && write_b}} & (BYTES_B > 1 ? address_b[3:0] : 4'b0001);
    wire [WIDTH_A-1:0] found_a, shown_a;
    wire [WIDTH_B-1:0] found_b, shown_b;

    panelsim_ram #(
        .WORD(WORD), .ADDRESS_BITS(14), .UNIT(1), .HAS_NINTH(HAS_NINTH), .IS_ZEROED(0),
        .IS_B_READ_ONLY(IS_B_READ_ONLY),
        .READ_WIDTH_A(WIDTH_A), .WRITE_WIDTH_A(WIDTH_A), .BYTE_A(BYTE),
        .READ_WIDTH_B(WIDTH_B), .WRITE_WIDTH_B(WIDTH_B), .BYTE_B(BYTE),
        .FINDS_NEW_A(WRITE_MODE_A == 1), .FINDS_NEW_B(WRITE_MODE_B == 1)
    ) ram (
        clock_a, address_a, writes_a[BYTES_A-1:0], data_a[WIDTH_A-1:0], found_a,
        clock_b, address_b, writes_b[BYTES_B-1:0], data_b[WIDTH_B-1:0], found_b);

    panelsim_ram_output #(WIDTH_A, IS_REGISTERED_A, IS_ASYNC) output_a (
        clock_a, enable_a && (!write_a || WRITE_MODE_A != 0), reset_a,
        clock_a, register_enable_a, reset_a, found_a, shown_a);
    panelsim_ram_output #(WIDTH_B, IS_REGISTERED_B, IS_ASYNC) output_b (
        clock_b, enable_b && (!write_b || WRITE_MODE_B != 0), reset_b,
        clock_b, register_enable_b, reset_b, found_b, shown_b);

    assign q_a = shown_a;
    assign q_b = shown_b;

    function [19:0] from_text(input [39:0] text);
        integer i;
        for (i = 0; i < 5; i = i + 1) begin
            from_text = {text[3:0] + (text[7:0] > "9" ? 4'd9 : 4'd0), from_text[19:4]};
            text = text >> 8;
        end
    endfunction

    // Each index is too short to be out of range. Each loop is too long for Verilator to unroll.
    // A constant that is read in pieces becomes a table, which compiles far faster than code.
    initial begin : fill
        reg [(1<<PLACE_BITS)-1:0] bits;
        reg [PLACE_BITS-1:0] from, to, mark;
        reg is_text;
        integer i;

        for (i = 0; i < 1 << PLACE_BITS; i = i + 256)
            bits[i[PLACE_BITS-1:0]+:256] = MARKED[i[PLACE_BITS-1:0]+:256];
        for (i = 0; i < (IS_INITVAL ? 1024 : 0); i = i + 1) begin
            mark = i / 16 * ROW_BITS + ROW_BITS - 16;
            is_text = bits[mark+:16] == "0x";
            from = i / 16 * ROW_BITS + i % 16 * (is_text ? 40 : 20);
            to = i * 18;
            bits[to+:18] = is_text ? from_text(bits[from+:40]) : bits[from+:20];
        end
        for (i = 0; i < 16384; i = i + DATA_BITS) begin
            from = HAS_NINTH ? i + i / 8 : i;
            ram.words[i[13-:INDEX_BITS]] = bits[from+:WORD];
        end
    end
endmodule
