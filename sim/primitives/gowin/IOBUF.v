// A two-way pad that floats while OEN is high.
module IOBUF (
    output O,
    inout IO,
    input I,
    input OEN
);
    assign IO = OEN ? 1'bz : I;
    assign O = IO;
endmodule
