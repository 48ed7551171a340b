// An input buffer of Gowin and Xilinx.
module IBUF (
    output O,
    input I
);
    assign O = I;
endmodule
