// A FIFO with one clock. Every flag takes one clock, but for the fall of `empty` after a write: in
// block RAM, show-ahead and the output register each add one to that.
module scfifo #(
    parameter lpm_width = 1,
    parameter lpm_widthu = 1,
    parameter lpm_numwords = 2,
    parameter lpm_showahead = "OFF",
    parameter underflow_checking = "ON",
    parameter overflow_checking = "ON",
    parameter allow_rwcycle_when_full = "OFF",
    parameter use_eab = "ON",
    parameter add_ram_output_register = "OFF",
    parameter almost_full_value = 0,
    parameter almost_empty_value = 0
) (
    input [lpm_width-1:0] data,
    input clock,
    input wrreq,
    input rdreq,
    input aclr,
    input sclr,
    output [lpm_width-1:0] q,
    output [1:0] eccstatus,
    output [lpm_widthu-1:0] usedw,
    output full,
    output empty,
    output almost_full,
    output almost_empty
);
    localparam SHOWS_AHEAD = is_on(lpm_showahead);
    localparam LATENESS = is_on(use_eab) ? SHOWS_AHEAD + is_on(add_ram_output_register) + 0 : 0;
    localparam GUARDS_FULL = is_on(overflow_checking), GUARDS_EMPTY = is_on(underflow_checking);
    localparam SWAPS_WHEN_FULL = is_on(allow_rwcycle_when_full);

    function is_on(input [23:0] word);
        is_on = word == "ON" || word == "on";
    endfunction

    wire [lpm_widthu:0] written, readable, taken;
    wire [lpm_widthu:0] count = written - taken;
    wire write = wrreq && (!full || !GUARDS_FULL || SWAPS_WHEN_FULL && rdreq);
    wire read = rdreq && (!empty || !GUARDS_EMPTY);

    panelsim_fifo #(lpm_width, lpm_width, lpm_widthu, SHOWS_AHEAD) fifo (
        aclr, sclr, clock, write, data, written, clock, read, empty, q, taken);
    panelsim_delay #(lpm_widthu + 1, LATENESS) settling (clock, aclr, sclr, written, readable);

    assign usedw = count[lpm_widthu-1:0];
    assign full = count == lpm_numwords;
    assign empty = readable == taken;
    assign almost_full = count >= almost_full_value;
    assign almost_empty = count < almost_empty_value;
    assign eccstatus = 2'b00;
endmodule
