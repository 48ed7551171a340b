// The oscillator that can be stopped.
module OSCZ (
    (* open = 1'b1 *) input OSCEN,
    output OSCOUT
);
    panelsim_clocks made (.is_held(!OSCEN), .clock0(OSCOUT));
endmodule
