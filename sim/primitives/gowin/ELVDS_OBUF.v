// An emulated LVDS output.
module ELVDS_OBUF (
    output O,
    output OB,
    input I
);
    assign O = I;
    assign OB = !I;
endmodule
