// Where one port's data lies in a word of a panelsim_ram. `place` counts data bits, so it passes
// over the ninth bit of each byte if the memory has one.
module panelsim_ram_lanes #(
    parameter WORD = 1,
    parameter HAS_NINTH = 0,
    parameter READ_WIDTH = 1,
    parameter WRITE_WIDTH = 1,
    parameter BYTE = 1,
    parameter FINDS_NEW = 0,
    parameter BYTES = (WRITE_WIDTH + BYTE - 1) / BYTE
) (
    input [31:0] place,
    input [WORD-1:0] word,
    input [BYTES-1:0] writes,
    input [WRITE_WIDTH-1:0] data,
    output [WORD-1:0] mask,
    output [WORD-1:0] new_word,
    output [READ_WIDTH-1:0] found
);
    function [31:0] offset(input [31:0] at, input [31:0] width);
        begin
            offset = at - at % (HAS_NINTH ? width - width / 9 : width);
            if (HAS_NINTH) offset = offset + offset / 8;
        end
    endfunction

    wire [BYTES*BYTE-1:0] byte_mask;
    wire [WORD-1:0] lane_mask = byte_mask[WRITE_WIDTH-1:0];
    wire [WORD-1:0] lane_data = data;

    genvar i;
    generate
        for (i = 0; i < BYTES; i = i + 1) begin : bytes
            assign byte_mask[i*BYTE+:BYTE] = {BYTE{writes[i]}};
        end
    endgenerate

    // These are shifts, since a select that could be out of range would count as an unknown.
    assign mask = lane_mask << offset(place, WRITE_WIDTH);
    assign new_word = word & ~mask | lane_data << offset(place, WRITE_WIDTH) & mask;
    assign found = (FINDS_NEW ? new_word : word) >> offset(place, READ_WIDTH);
endmodule
