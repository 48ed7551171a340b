// The order of three steps, each wait in both directions, and the time off.
module power_sequencer_tb;
  localparam int ClocksPerUs = 10;
  localparam int FirstWaitUs = 2, SecondWaitUs = 4, OffUs = 7;

  logic clk_i = 0, rst_ni = 0, on_i = 0, hold_i = 0;
  logic [11:0] cycles_per_us_i = 12'(ClocksPerUs);
  logic [2:0] step_o;

  power_sequencer #(
      .Steps  (3),
      .WaitsUs({24'(OffUs), 24'(SecondWaitUs), 24'(FirstWaitUs)})
  ) u_sequencer (.*);

  initial forever #5 clk_i = !clk_i;

  // The next change must be to `wanted`, no sooner than `wait_us` and within a microsecond more.
  task automatic steps_to(input logic [2:0] wanted, input int wait_us, input string what);
    logic [2:0] previous;
    int clocks;
    previous = step_o;
    for (clocks = 0; step_o === previous; clocks++) @(negedge clk_i);
    if (step_o !== wanted) $fatal(1, "%s ends in %b, not %b", what, step_o, wanted);
    if (clocks / ClocksPerUs != wait_us)
      $fatal(1, "%s is %0d clocks, not %0d us", what, clocks, wait_us);
  endtask

  task automatic pass_us(input int microseconds);
    repeat (microseconds * ClocksPerUs) @(negedge clk_i);
  endtask

  initial #100000 $fatal(1, "the test never ended");

  initial begin
    @(negedge clk_i) rst_ni = 1;
    on_i = 1;
    steps_to(3'b001, 0, "the first start");
    steps_to(3'b011, FirstWaitUs, "the first wait up");
    steps_to(3'b111, SecondWaitUs, "the second wait up");
    on_i = 0;
    steps_to(3'b011, 0, "the first step down");
    steps_to(3'b001, SecondWaitUs, "the second wait down");
    steps_to(3'b000, FirstWaitUs, "the first wait down");

    on_i = 1;
    steps_to(3'b001, OffUs, "the time off");
    on_i = 0;
    steps_to(3'b000, FirstWaitUs, "a start that is called off");
    pass_us(FirstWaitUs);
    on_i = 1;
    steps_to(3'b001, OffUs - FirstWaitUs, "the rest of the time off");

    hold_i = 1;
    pass_us(OffUs);
    hold_i = 0;
    steps_to(3'b011, FirstWaitUs, "the wait after a hold");

    rst_ni = 0;
    steps_to(3'b000, 0, "a reset");
    rst_ni = 1;
    steps_to(3'b001, 0, "the start after a reset");
    $display("passed");
    $finish;
  end
endmodule
