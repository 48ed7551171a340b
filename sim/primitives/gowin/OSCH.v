// The GW1N-1's oscillator. Its 240 MHz is unconfirmed.
module OSCH (
    output OSCOUT
);
    panelsim_clocks made (.clock0(OSCOUT));
endmodule
