// A look-up table, as the wizard puts one before a memory of several blocks.
(* common_name *) module LUT2 #(
    parameter [3:0] INIT = 0
) (
    output F,
    input I0, I1
);
    assign F = INIT[{I1, I0}];
endmodule
