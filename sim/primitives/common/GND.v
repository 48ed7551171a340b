// A constant 0 of Gowin and Xilinx.
module GND (
    output G
);
    assign G = 1'b0;
endmodule
