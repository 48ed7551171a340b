// A true LVDS output.
module TLVDS_OBUF (
    output O,
    output OB,
    input I
);
    assign O = I;
    assign OB = !I;
endmodule
