// A global clock buffer of Gowin and Xilinx.
module BUFG (
    output O,
    input I
);
    assign O = I;
endmodule
