// A choice of two clocks. The old one ends its pulse, and the new one starts after its own next
// fall. With CLK_SEL_TYPE "ASYNC" the change is at once.
module BUFGMUX #(
    parameter CLK_SEL_TYPE = "SYNC"
) (
    output O,
    input I0,
    input I1,
    input S
);
    reg shows_0 = 1'b0, shows_1 = 1'b0;

    always @(negedge I0) shows_0 <= !S && !shows_1;
    always @(negedge I1) shows_1 <= S && !shows_0;

    assign O = CLK_SEL_TYPE == "ASYNC" ? (S ? I1 : I0) : I0 && shows_0 || I1 && shows_1;
endmodule
