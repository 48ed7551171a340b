// The global reset. It does nothing here: registers start at their power-up values.
module GSR (
    input GSR
);
endmodule
