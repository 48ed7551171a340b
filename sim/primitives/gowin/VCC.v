// A constant 1.
module VCC (
    output V
);
    assign V = 1'b1;
endmodule
