// A global clock buffer with an enable.
module BUFGCE (
    output O,
    input CE,
    input I
);
    panelsim_clock_gate gate (I, CE, O);
endmodule
