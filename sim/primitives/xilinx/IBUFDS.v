// A differential input. It follows I alone, so IB needs no clock of its own.
module IBUFDS (
    output O,
    input I,
    input IB
);
    assign O = I;
endmodule
