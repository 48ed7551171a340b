// A regional buffer that divides. The duty of an odd division is unconfirmed.
module BUFR #(
    parameter BUFR_DIVIDE = "BYPASS"
) (
    input I, CLR,
    (* open = 1'b1 *) input CE,
    output O
);
    panelsim_clocks made (
        .source(I), .is_held(BUFR_DIVIDE != "BYPASS" && (CLR || !CE)), .clock0(O));
endmodule
