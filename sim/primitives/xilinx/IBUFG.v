// A clock input buffer.
module IBUFG (
    output O,
    input I
);
    assign O = I;
endmodule
