// What the benches of the models share. Inputs change between the clock's edges.
`define CHECK(got, wanted) check(`__LINE__, got, wanted)

reg clk = 1'b0;
integer checks = 0, failures = 0, i;

task check(input integer line, input [127:0] got, input [127:0] wanted);
    begin
        checks = checks + 1;
        if (got !== wanted) begin
            failures = failures + 1;
            $display("line %0d at %0t: got %0h, not %0h", line, $time, got, wanted);
        end
    end
endtask

task rise;
    begin
        #1 clk = 1'b1;
        #1;
    end
endtask

task fall;
    begin
        #1 clk = 1'b0;
        #1;
    end
endtask

task tick;
    begin
        rise;
        fall;
    end
endtask

task finish;
    begin
        $display("%0s %0d checks", failures == 0 ? "passed" : "failed", checks);
        $finish;
    end
endtask
