// Marks a mode that a model lacks. A design is refused, with MODE as the reason, if is_used is not
// the constant 0 and the cell can reach a pin.
module panelsim_unmodelled #(
    parameter MODE = ""
) (
    input is_used
);
endmodule
