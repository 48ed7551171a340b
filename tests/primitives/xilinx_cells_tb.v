// The pads, buffers, flip-flops and DDR cells of Xilinx.
module xilinx_cells_tb;
    `include "bench.vh"

    reg d0 = 0, d1 = 0, floats = 0, enable = 1, reset = 0, set = 0, choice = 0, other_clock = 0;
    reg [1:0] highs = 0, lows = 0;
    wire [4:0] buffered;
    wire [1:0] pair;
    wire tristate, two_way, heard, gated, chosen, chosen_at_once, high;
    wire opposite, same, unaligned, aligned;
    wire [1:0] in_opposite, in_same, in_pipelined;
    wire [4:0] flops;

    BUFH bufh (buffered[0], d0);
    BUFIO bufio (buffered[1], d0);
    IBUFG ibufg (buffered[2], d0);
    IBUFDS ibufds (buffered[3], d0, !d0);
    IBUFGDS ibufgds (buffered[4], d0, !d0);
    OBUFDS obufds (pair[1], pair[0], d0);
    OBUFT obuft (tristate, d0, floats);
    IOBUF iobuf (heard, two_way, d0, floats);
    BUFGCE bufgce (gated, enable, clk);
    BUFGMUX bufgmux (chosen, clk, other_clock, choice);
    BUFGMUX #("ASYNC") at_once (chosen_at_once, clk, other_clock, choice);
    VCC vcc (high);
    ODDR oddr (opposite, clk, enable, d0, d1, reset, set);
    ODDR #("SAME_EDGE", 1'b1, "ASYNC") oddr_same (same, clk, enable, d0, d1, reset, set);
    ODDR2 oddr2 (unaligned, clk, !clk, enable, d0, d1, reset, set);
    ODDR2 #("C0", 1'b1, "ASYNC") oddr2_c0 (aligned, clk, !clk, enable, d0, d1, reset, set);
    IDDR iddr (in_opposite[1], in_opposite[0], clk, enable, d0, reset, set);
    IDDR #("SAME_EDGE") iddr_same (in_same[1], in_same[0], clk, enable, d0, reset, set);
    IDDR #("SAME_EDGE_PIPELINED") iddr_pipelined (
        in_pipelined[1], in_pipelined[0], clk, enable, d0, reset, set);
    FD fd (flops[4], clk, d0);
    FDRE fdre (flops[3], clk, enable, d0, reset);
    FDSE fdse (flops[2], clk, enable, d0, set);
    FDCE fdce (flops[1], clk, enable, reset, d0);
    FDPE fdpe (flops[0], clk, enable, d0, set);

    initial begin
        #1 `CHECK({high, opposite, unaligned, flops}, {3'b100, 5'b00101});
        tick;

        for (i = 0; i < 40; i = i + 1) begin
            {d0, d1} = $random;
            // Bit n is what the input was n rising edges ago.
            highs = {highs, d0};
            lows = {lows, d1};
            rise;
            `CHECK({buffered, tristate, two_way, heard, flops, pair}, {{14{d0}}, !d0});
            `CHECK({opposite, same, unaligned, aligned, gated, chosen}, {{4{d0}}, 2'b11});
            `CHECK({in_opposite, in_same, in_pipelined}, {{2{d0, lows[1]}}, highs[1], lows[1]});
            {d0, d1} = {d1, !d1};
            fall;
            `CHECK({opposite, same, unaligned, aligned, gated, chosen}, {{2{d1, !d1}}, 2'b00});
            `CHECK({in_opposite, in_same}, {highs[0], lows[0], highs[0], lows[1]});
        end

        // A reset or a set needs no enable, and the reset wins.
        {d0, d1} = 2'b11;
        tick;
        {enable, floats, reset, set} = 4'b0111;
        #1 `CHECK({opposite, same, unaligned, aligned, flops}, {4'b1010, 5'b11101});
        `CHECK({tristate === 1'bz, two_way === 1'bz}, 2'b11);
        rise;
        `CHECK({opposite, same, unaligned, aligned, gated, flops}, {5'b00000, 5'b10101});
        fall;
        `CHECK({in_opposite, in_same, in_pipelined}, 6'b000000);
        {d0, d1, reset} = 3'b000;
        #1 `CHECK({opposite, same, unaligned, aligned}, 4'b0101);
        tick;
        set = 0;
        tick;
        `CHECK({opposite, same, unaligned, aligned, in_pipelined, flops}, {6'h3f, 5'b00101});

        // The old clock's pulse ends, and the new clock's counts only if it is whole.
        rise;
        choice = 1;
        #1 `CHECK({chosen, chosen_at_once}, 2'b10);
        other_clock = 1;
        fall;
        `CHECK({chosen, chosen_at_once}, 2'b01);
        other_clock = 0;
        rise;
        `CHECK(chosen, 1'b0);
        other_clock = 1;
        #1 `CHECK(chosen, 1'b1);
        finish;
    end
endmodule
