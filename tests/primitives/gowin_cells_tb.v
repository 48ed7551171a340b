// The pads, buffers and DDR cells of Gowin.
module gowin_cells_tb;
    `include "bench.vh"

    reg d0 = 0, d1 = 0, floats = 0, enable = 1, clear = 0;
    reg [2:0] highs = 0, lows = 0;
    wire in, out, buffered, tristate, two_way, heard, gated, low, high;
    wire [1:0] true_pair, emulated_pair;
    wire ddr, late_tx, cleared_ddr, early_tx, rose, fell;

    IBUF ibuf (in, d0);
    OBUF obuf (out, d0);
    BUFG bufg (buffered, d0);
    TBUF tbuf (tristate, d0, floats);
    IOBUF iobuf (heard, two_way, d0, floats);
    TLVDS_OBUF tlvds (true_pair[1], true_pair[0], d0);
    ELVDS_OBUF elvds (emulated_pair[1], emulated_pair[0], d0);
    DQCE dqce (gated, clk, enable);
    GND gnd (low);
    VCC vcc (high);
    GSR GSR (1'b1);
    ODDR oddr (ddr, late_tx, d0, d1, d1, clk);
    ODDRC #(.TXCLK_POL(1'b1)) oddrc (cleared_ddr, early_tx, d0, d1, d1, clk, clear);
    IDDR iddr (rose, fell, d0, clk);

    wire [3:0] looked_up;
    wire chosen, kept;

    // Each table has one bit set: that of the inputs 1, 0, 1, 1, 0, from I0 up.
    LUT2 #(4'h2) lut2 (looked_up[0], d0, d1);
    LUT3 #(8'h20) lut3 (looked_up[1], d0, d1, 1'b1);
    LUT4 #(16'h2000) lut4 (looked_up[2], d0, d1, 1'b1, 1'b1);
    LUT5 #(32'h2000) lut5 (looked_up[3], d0, d1, 1'b1, 1'b1, 1'b0);
    MUX2 mux2 (chosen, d0, 1'b1, d1);
    DFFE #(1'b1) dffe (kept, d0, clk, enable);

    initial begin
        #1 `CHECK({low, high, kept}, 3'b011);

        for (i = 0; i < 40; i = i + 1) begin
            {d0, d1} = $random;
            // Bit n is what the input was n rising edges ago.
            highs = {highs, d0};
            lows = {lows, d1};
            rise;
            `CHECK({in, out, buffered, tristate, two_way, heard}, {6{d0}});
            `CHECK({true_pair, emulated_pair, gated}, {{2{d0, !d0}}, 1'b1});
            `CHECK({ddr, cleared_ddr, late_tx, early_tx}, {{2{highs[2]}}, {2{lows[2]}}});
            `CHECK({rose, fell}, {highs[1], lows[1]});
            `CHECK({looked_up, chosen, kept}, {{4{d0 && !d1}}, d0 || d1, d0});
            {d0, d1} = {d1, !d1};
            fall;
            `CHECK({ddr, cleared_ddr, late_tx, early_tx, gated}, {{3{lows[2]}}, lows[1], 1'b0});
        end

        {d0, d1} = 2'b11;
        repeat (3) tick;
        {clear, enable, floats} = 3'b101;
        #1 `CHECK({ddr, cleared_ddr, early_tx, tristate === 1'bz, two_way === 1'bz}, 5'b10011);
        d0 = 0;
        rise;
        `CHECK({gated, kept}, 2'b01);
        finish;
    end
endmodule
