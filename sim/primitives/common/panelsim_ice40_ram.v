// The block RAM of an iCE40, whatever its clocks' polarities: 256 words of 16 bits.
// Mode n cuts a word into groups of 2^n bits. Address bits 8 and up choose one bit in each group,
// which travels on one pin of that group.
module panelsim_ice40_ram #(
    parameter READ_MODE = 0,
    parameter WRITE_MODE = 0,
    parameter INIT_FILE = "",
    parameter [4095:0] CONTENTS = 4096'h0
) (
    output [15:0] q,
    input read_clock,
    input read,
    input [10:0] read_address,
    input write_clock,
    input write,
    input [10:0] write_address,
    input [15:0] keep,
    input [15:0] data
);
    localparam READ_GROUP = 1 << READ_MODE, WRITE_GROUP = 1 << WRITE_MODE;
    localparam READ_PIN = (READ_GROUP - 1) / 2, WRITE_PIN = (WRITE_GROUP - 1) / 2;
    localparam [15:0] READ_FIRSTS = 16'hffff / ((1 << READ_GROUP) - 1);
    localparam [15:0] WRITE_FIRSTS = 16'hffff / ((1 << WRITE_GROUP) - 1);

    wire [2:0] read_bit = read_address[10:8] % READ_GROUP;
    wire [2:0] write_bit = write_address[10:8] % WRITE_GROUP;
    wire [15:0] mask = WRITE_MODE == 0 ? ~keep : WRITE_FIRSTS << write_bit;
    wire [15:0] placed = data >> WRITE_PIN << write_bit;
    wire [15:0] word;
    wire [15:0] found = (word >> read_bit & READ_FIRSTS) << READ_PIN;

    panelsim_ram #(.WORD(16), .ADDRESS_BITS(8), .IS_ZEROED(0), .BYTE_A(1)) ram (
        write_clock, write_address[7:0], mask & {16{write}}, placed, ,
        read_clock, read_address[7:0], 1'b0, 16'b0, word);
    panelsim_flop #(1'b0, 16) latch (read_clock, read, 1'b0, 1'b0, found, q);

    initial begin : fill
        reg [8191:0] bits;
        integer i;

        // The 1 on top is for Verilator 5.006, which overruns a wide constant that starts with 0s.
        bits = {1'b1, 4095'b0, CONTENTS};
        for (i = 0; i < 4096; i = i + 16) ram.words[i[11:4]] = bits[i[12:0]+:16];
        if (INIT_FILE != "") $readmemh(INIT_FILE, ram.words);
    end
endmodule
