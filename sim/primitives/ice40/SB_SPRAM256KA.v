// A RAM of 16,384 words with one port. What the part leaves undefined is tame here: the words start
// at 0 and outlast POWEROFF, and the output holds during a write or STANDBY.
module SB_SPRAM256KA (
    input [13:0] ADDRESS,
    input [15:0] DATAIN,
    input [3:0] MASKWREN,
    input WREN,
    input CHIPSELECT,
    input CLOCK,
    input STANDBY,
    input SLEEP,
    (* open = 1'b1 *) input POWEROFF,
    output [15:0] DATAOUT
);
    wire is_off = SLEEP || !POWEROFF;
    wire is_chosen = CHIPSELECT && !STANDBY && !is_off;
    wire [15:0] found;

    panelsim_ram #(.WORD(16), .ADDRESS_BITS(14), .BYTE_A(4)) ram (
        CLOCK, ADDRESS, MASKWREN & {4{is_chosen && WREN}}, DATAIN, found,
        1'b0, 14'b0, 1'b0, 16'b0, );
    panelsim_flop #(1'b0, 16) latch (CLOCK, is_chosen && !WREN, is_off, 1'b0, found, DATAOUT);
endmodule
