// An output buffer that floats while OEN is high.
module TBUF (
    output O,
    input I,
    input OEN
);
    assign O = OEN ? 1'bz : I;
endmodule
