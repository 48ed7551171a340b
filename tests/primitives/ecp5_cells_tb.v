// The pads, buffers and I/O registers of ECP5.
module ecp5_cells_tb;
    `include "bench.vh"

    reg d0 = 0, d1 = 0, floats = 0, enable = 1, forced = 0;
    reg [2:0] highs = 0, lows = 0;
    wire in, out, tristate, two_way, heard, trellis, trellis_heard, trellis_in, gated, low, high;
    wire trellis_pad = d0;
    wire ddr, rose, fell;
    wire [3:0] outputs, inputs;

    IB ib (d0, in);
    OB ob (d0, out);
    OBZ obz (d0, floats, tristate);
    BB bb (d0, floats, heard, two_way);
    TRELLIS_IO #("BIDIR") both (trellis, d0, floats, trellis_heard);
    TRELLIS_IO #("INPUT") listener (trellis_pad, !d0, 1'b0, trellis_in);
    DCCA dcca (clk, enable, gated);
    VLO vlo (low);
    VHI vhi (high);
    GSR GSR_INST (1'b1);
    PUR PUR_INST (1'b1);
    ODDRX1F oddr (d0, d1, forced, clk, ddr);
    IDDRX1F iddr (d0, clk, forced, rose, fell);
    OFS1P3BX o_b (d0, enable, clk, forced, outputs[3]);
    OFS1P3DX o_d (d0, enable, clk, forced, outputs[2]);
    OFS1P3IX o_i (d0, enable, clk, forced, outputs[1]);
    OFS1P3JX o_j (d0, enable, clk, forced, outputs[0]);
    IFS1P3BX i_b (d0, enable, clk, forced, inputs[3]);
    IFS1P3DX i_d (d0, enable, clk, forced, inputs[2]);
    IFS1P3IX i_i (d0, enable, clk, forced, inputs[1]);
    IFS1P3JX i_j (d0, enable, clk, forced, inputs[0]);

    initial begin
        #1 `CHECK({low, high, outputs, inputs}, {2'b01, {2{4'b1001}}});

        for (i = 0; i < 40; i = i + 1) begin
            {d0, d1} = $random;
            // Bit n is what the input was n rising edges ago.
            highs = {highs, d0};
            lows = {lows, d1};
            rise;
            `CHECK({in, out, tristate, two_way, heard, trellis, trellis_heard}, {7{d0}});
            `CHECK({trellis_in, outputs, inputs}, {9{d0}});
            `CHECK({ddr, rose, fell, gated}, {highs[2], highs[1], lows[1], 1'b1});
            {d0, d1} = {d1, !d1};
            fall;
            `CHECK({ddr, rose, fell, gated}, {lows[2], highs[1], lows[1], 1'b0});
        end

        {d0, d1} = 2'b11;
        repeat (3) tick;
        rise;
        {enable, floats} = 2'b01;
        #1 `CHECK({gated, tristate === 1'bz, two_way === 1'bz, trellis === 1'bz}, 4'b1111);
        fall;
        forced = 1;
        #1 `CHECK({ddr, rose, fell, outputs, inputs}, {3'b000, {2{4'b1011}}});
        rise;
        `CHECK({gated, outputs, inputs}, {1'b0, {2{4'b1001}}});
        finish;
    end
endmodule
