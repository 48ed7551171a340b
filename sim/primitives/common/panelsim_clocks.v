// The inside of every PLL, oscillator and divider. The bench works its clocks out from the
// primitive's parameters (csrc/bench/clocks), and drives the wires that have no driver here.
module panelsim_clocks (
    input source,
    input is_held,
    output clock0, clock1, clock2, clock3, clock4, clock5, clock6, clock7, clock8,
    output locked
);
    wire made0, made1, made2, made3, made4, made5, made6, made7, made8;
    wire is_fed;  // the generator that its source comes from runs
    wire has_gate;  // or else the bench stops its clocks for as long as it is held
    wire lock_clock;
    wire [23:0] lock_cycles;
    wire runs = is_fed && !(has_gate && is_held);
    reg [23:0] cycles = 24'd0;
    reg has_settled = 1'b0;

    always @(posedge lock_clock)
        if (!runs) {has_settled, cycles} <= 25'd0;
        else if (!has_settled) {has_settled, cycles} <= {cycles == lock_cycles, cycles + 24'd1};

    assign locked = runs && has_settled;
    assign clock0 = made0 && runs;
    assign clock1 = made1 && runs;
    assign clock2 = made2 && runs;
    assign clock3 = made3 && runs;
    assign clock4 = made4 && runs;
    assign clock5 = made5 && runs;
    assign clock6 = made6 && runs;
    assign clock7 = made7 && runs;
    assign clock8 = made8 && runs;
endmodule
