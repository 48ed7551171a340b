// An output buffer of Gowin and Xilinx.
module OBUF (
    output O,
    input I
);
    assign O = I;
endmodule
