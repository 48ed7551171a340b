// A dcfifo_mixed_widths with one width.
module dcfifo #(
    parameter lpm_width = 1,
    parameter lpm_widthu = 1,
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
    output [lpm_widthu-1:0] rdusedw,
    output [lpm_widthu-1:0] wrusedw,
    output [lpm_width-1:0] q
);
    dcfifo_mixed_widths #(
        lpm_width, lpm_widthu, lpm_width, lpm_widthu, lpm_showahead, underflow_checking,
        overflow_checking, delay_rdusedw, delay_wrusedw, rdsync_delaypipe, wrsync_delaypipe,
        clocks_are_synchronized, add_usedw_msb_bit, write_aclr_synch
    ) fifo (
        data, rdclk, wrclk, aclr, rdreq, wrreq, eccstatus, rdfull, wrfull, rdempty, wrempty,
        rdusedw, wrusedw, q);
endmodule
