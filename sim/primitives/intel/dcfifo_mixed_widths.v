// A FIFO with two clocks and two widths. A side's own flags take one clock. A write reaches the
// read side's after two write clocks and n read clocks; a read reaches the write side's after one
// read clock and n write clocks. n is the delaypipe less 2, and at least 1. The counts take a clock
// more.
// Unconfirmed: the latencies with use_eab "OFF", and on parts older than Cyclone II.
module dcfifo_mixed_widths #(
    parameter lpm_width = 1,
    parameter lpm_widthu = 1,
    parameter lpm_width_r = lpm_width,
    parameter lpm_widthu_r = lpm_widthu,
    parameter lpm_showahead = "OFF",
    parameter underflow_checking = "ON",
    parameter overflow_checking = "ON",
    parameter delay_rdusedw = 1,
    parameter delay_wrusedw = 1,
    parameter rdsync_delaypipe = 0,
    parameter wrsync_delaypipe = 0,
    parameter clocks_are_synchronized = "FALSE",
    parameter add_usedw_msb_bit = "OFF",
    parameter write_aclr_synch = "OFF"
) (
    input [lpm_width-1:0] data,
    input rdclk,
    input wrclk,
    input aclr,
    input rdreq,
    input wrreq,
    output [1:0] eccstatus,
    output rdfull,
    output wrfull,
    output rdempty,
    output wrempty,
    output [lpm_widthu_r-1:0] rdusedw,
    output [lpm_widthu-1:0] wrusedw,
    output [lpm_width_r-1:0] q
);
    localparam UNIT = lpm_width < lpm_width_r ? lpm_width : lpm_width_r;
    localparam WRITE_STEP = lpm_width / UNIT, READ_STEP = lpm_width_r / UNIT;
    localparam ADDRESS_BITS = lpm_widthu - is_on(add_usedw_msb_bit) + $clog2(WRITE_STEP);
    localparam [ADDRESS_BITS:0] DEPTH = 1 << ADDRESS_BITS;
    localparam GUARDS_FULL = is_on(overflow_checking), GUARDS_EMPTY = is_on(underflow_checking);
    localparam WAKING_CLOCKS = is_on(write_aclr_synch) ? 2 : 0;

    function is_on(input [23:0] word);
        is_on = word == "ON" || word == "on";
    endfunction

    function integer stages(input integer pipe);
        stages = pipe > 3 ? pipe - 2 : pipe == 0 && clocks_are_synchronized == "FALSE" ? 2 : 1;
    endfunction

    wire [ADDRESS_BITS:0] written, sent, seen_written, taken, seen_taken;
    wire [ADDRESS_BITS:0] write_count = written - seen_taken / WRITE_STEP * WRITE_STEP;
    wire [ADDRESS_BITS:0] read_count = seen_written - taken;
    wire [lpm_widthu-1:0] write_words = write_count / WRITE_STEP;
    wire [lpm_widthu_r-1:0] read_words = read_count / READ_STEP;
    wire is_awake;
    wire write = wrreq && is_awake && (!wrfull || !GUARDS_FULL);
    wire read = rdreq && (!rdempty || !GUARDS_EMPTY);

    panelsim_fifo #(lpm_width, lpm_width_r, ADDRESS_BITS, is_on(lpm_showahead)) fifo (
        aclr, 1'b0, wrclk, write, data, written, rdclk, read, rdempty, q, taken);
    panelsim_delay #(ADDRESS_BITS + 1, 1) sending (wrclk, aclr, 1'b0, written, sent);
    panelsim_delay #(ADDRESS_BITS + 1, stages(rdsync_delaypipe))
        to_reader (rdclk, aclr, 1'b0, sent, seen_written);
    panelsim_delay #(ADDRESS_BITS + 1, stages(wrsync_delaypipe))
        to_writer (wrclk, aclr, 1'b0, taken, seen_taken);
    panelsim_delay #(lpm_widthu, delay_wrusedw > 2 ? 2 : delay_wrusedw)
        write_usage (wrclk, aclr, 1'b0, write_words, wrusedw);
    panelsim_delay #(lpm_widthu_r, delay_rdusedw > 2 ? 2 : delay_rdusedw)
        read_usage (rdclk, aclr, 1'b0, read_words, rdusedw);
    panelsim_delay #(1, WAKING_CLOCKS) waking (wrclk, aclr, 1'b0, 1'b1, is_awake);

    assign wrfull = write_count == DEPTH || !is_awake;
    assign wrempty = write_count < READ_STEP;
    assign rdfull = read_count == DEPTH;
    assign rdempty = read_count < READ_STEP;
    assign eccstatus = 2'b00;
endmodule
