// A look-up table, as the wizard puts one before a memory of several blocks.
(* common_name *) module LUT5 #(
    parameter [31:0] INIT = 0
) (
    output F,
    input I0, I1, I2, I3, I4
);
    assign F = INIT[{I4, I3, I2, I1, I0}];
endmodule
