// The output cell inside a generated altiobuf. It floats while oe is low.
module cycloneive_io_obuf #(
    parameter open_drain_output = "false"
) (
    input i,
    (* open = 1'b1 *) input oe,
    input [15:0] seriesterminationcontrol,
    input devoe,
    output o,
    output obar
);
    panelsim_unmodelled #("open_drain_output") drain_check (open_drain_output == "true");

    assign o = oe ? i : 1'bz;
    assign obar = oe ? !i : 1'bz;
endmodule
