// Stops a clock low. The enable counts only while the clock is low, so no pulse is cut short.
module panelsim_clock_gate (
    input clock,
    input enable,
    output gated
);
    reg was_enabled = 1'b1;

    // verilator lint_off LATCH
    always @* if (!clock) was_enabled = enable;
    // verilator lint_on LATCH

    assign gated = clock & was_enabled;
endmodule
