// The input cell inside a generated altiobuf. It follows i alone.
module cycloneive_io_ibuf (
    input i,
    input ibar,
    output o
);
    assign o = i;
endmodule
