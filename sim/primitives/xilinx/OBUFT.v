// An output buffer that floats while T is high.
module OBUFT (
    output O,
    input I,
    input T
);
    assign O = T ? 1'bz : I;
endmodule
