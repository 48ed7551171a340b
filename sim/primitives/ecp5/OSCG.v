// The oscillator. Its tolerance is unconfirmed.
module OSCG (
    output OSC
);
    panelsim_clocks made (.clock0(OSC));
endmodule
