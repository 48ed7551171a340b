// The pad of the open tools. Unless it is an input, it is driven while T is low.
module TRELLIS_IO #(
    parameter DIR = "INPUT"
) (
    inout B,
    input I,
    input T,
    output O
);
    assign O = B;

    generate
        if (DIR != "INPUT") assign B = T ? 1'bz : I;
    endgenerate
endmodule
