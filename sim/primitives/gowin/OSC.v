// The oscillator.
module OSC (
    output OSCOUT
);
    panelsim_clocks made (.clock0(OSCOUT));
endmodule
