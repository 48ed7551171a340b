// An I/O clock buffer.
module BUFIO (
    output O,
    input I
);
    assign O = I;
endmodule
