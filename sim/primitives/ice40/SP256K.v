// Radiant's name for SB_SPRAM256KA.
module SP256K (
    input [13:0] AD,
    input [15:0] DI,
    input [3:0] MASKWE,
    input WE, CS, CK, STDBY, SLEEP,
    (* open = 1'b1 *) input PWROFF_N,
    output [15:0] DO
);
    SB_SPRAM256KA memory (AD, DI, MASKWE, WE, CS, CK, STDBY, SLEEP, PWROFF_N, DO);
endmodule
