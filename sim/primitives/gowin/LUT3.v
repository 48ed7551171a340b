// A look-up table, as the wizard puts one before a memory of several blocks.
(* common_name *) module LUT3 #(
    parameter [7:0] INIT = 0
) (
    output F,
    input I0, I1, I2
);
    assign F = INIT[{I2, I1, I0}];
endmodule
