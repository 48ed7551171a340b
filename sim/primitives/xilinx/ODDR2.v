// A DDR output: D0 after C0 rises, and D1 after C1. DDR_ALIGNMENT "C0" samples both on C0.
// "C1" is refused, because two releases of the vendor's model disagree on it.
module ODDR2 #(
    parameter DDR_ALIGNMENT = "NONE",
    parameter [0:0] INIT = 1'b0,
    parameter SRTYPE = "SYNC"
) (
    output Q,
    input C0,
    input C1,
    (* open = 1'b1 *) input CE,
    input D0,
    input D1,
    input R,
    input S
);
    localparam IS_ASYNC = SRTYPE == "ASYNC";

    wire clear = IS_ASYNC && R;
    wire preset = IS_ASYNC && S;
    wire enable = CE || R || S;
    wire held;

    panelsim_unmodelled #("DDR_ALIGNMENT C1") alignment_check (DDR_ALIGNMENT == "C1");

    panelsim_flop #(INIT) aligned (C0, enable, clear, preset, !R && (S || D1), held);
    panelsim_ddr_out #(INIT) halves (
        C0, C1, enable, clear, preset, !R && (S || D0),
        !R && (S || (DDR_ALIGNMENT == "C0" ? held : D1)), Q);
endmodule
