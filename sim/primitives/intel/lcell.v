// A buffer of one logic cell.
module lcell (
    input in,
    output out
);
    assign out = in;
endmodule
