// DDR outputs: datain_h while outclock is high, then datain_l. The rising edge samples both.
module altddio_out #(
    parameter width = 1,
    parameter power_up_high = "OFF",
    parameter invert_output = "OFF"
) (
    input [width-1:0] datain_h,
    input [width-1:0] datain_l,
    input outclock,
    (* open = 1'b1 *) input outclocken,
    input aset,
    input aclr,
    input sset,
    input sclr,
    (* open = 1'b1 *) input oe,
    output [width-1:0] dataout,
    output [width-1:0] oe_out
);
    localparam [0:0] INIT = power_up_high == "ON";
    localparam [2*width-1:0] INVERSION = {2 * width{invert_output == "ON"}};

    wire [width-1:0] high, low, held_high, held_low;

    panelsim_unmodelled #("an output enable (oe)") enable_check (!oe);

    assign {high, low} = sclr || sset ? {2 * width{!sclr}} : {datain_h, datain_l} ^ INVERSION;
    assign oe_out = {width{oe}};

    // The enable holds the two registers, but the pins still alternate between them.
    panelsim_flop #(INIT, 2 * width) sampled (
        outclock, outclocken, aclr, aset, {high, low}, {held_high, held_low});
    panelsim_ddr_out #(INIT, width) halves (
        outclock, !outclock, 1'b1, aclr, aset, outclocken ? high : held_high, held_low, dataout);
endmodule
