// The words and pointers of a FIFO, with no flags. The pointers count words of the narrower side,
// and have a bit more than an address. The first narrow word is the lowest in a wide one.
module panelsim_fifo #(
    parameter WRITE_WIDTH = 1,
    parameter READ_WIDTH = 1,
    parameter ADDRESS_BITS = 1,
    parameter SHOWS_AHEAD = 0
) (
    input clear,
    input reset,
    input write_clock,
    input write,
    input [WRITE_WIDTH-1:0] data,
    output [ADDRESS_BITS:0] written,
    input read_clock,
    input read,
    input is_empty,
    output [READ_WIDTH-1:0] q,
    output [ADDRESS_BITS:0] taken
);
    localparam WORD = WRITE_WIDTH < READ_WIDTH ? READ_WIDTH : WRITE_WIDTH;
    localparam UNIT = WRITE_WIDTH < READ_WIDTH ? WRITE_WIDTH : READ_WIDTH;

    wire [ADDRESS_BITS:0] next_written = reset ? 0 : written + WRITE_WIDTH / UNIT;
    wire [ADDRESS_BITS:0] next_taken = reset ? 0 : taken + READ_WIDTH / UNIT;
    wire [READ_WIDTH-1:0] first, last;

    panelsim_flop #(1'b0, ADDRESS_BITS + 1) write_pointer (
        write_clock, write || reset, clear, 1'b0, next_written, written);
    panelsim_flop #(1'b0, ADDRESS_BITS + 1) read_pointer (
        read_clock, read || reset, clear, 1'b0, next_taken, taken);
    panelsim_flop #(1'b0, READ_WIDTH) last_word (
        read_clock, read || reset, clear, 1'b0, first & {READ_WIDTH{!reset}}, last);

    panelsim_ram #(
        .WORD(WORD), .ADDRESS_BITS(ADDRESS_BITS), .UNIT(UNIT), .WRITE_WIDTH_A(WRITE_WIDTH),
        .READ_WIDTH_B(READ_WIDTH)
    ) ram (
        write_clock, written[ADDRESS_BITS-1:0], write, data, ,
        read_clock, taken[ADDRESS_BITS-1:0], 1'b0, {WORD{1'b0}}, first);

    assign q = SHOWS_AHEAD && !is_empty ? first : last;
endmodule
