// The power-up reset. It does nothing here: registers start at their power-up values.
module PUR (
    input PUR
);
endmodule
