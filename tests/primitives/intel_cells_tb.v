// The buffers and DDR outputs of Intel.
module intel_cells_tb;
    `include "bench.vh"

    reg [1:0] high = 0, low = 0;
    reg enable = 1, aclr = 0, sset = 0;
    wire [1:0] ddr, inverted;
    wire buffered, in, out, out_bar, chosen, chosen_by_cell;

    altddio_out #(2) ddio (high, low, clk, enable, 1'b0, aclr, sset, 1'b0, 1'b1, ddr, );
    altddio_out #(2, "ON", "ON") ddio_inverted (
        high, low, clk, 1'b1, 1'b0, 1'b0, 1'b0, 1'b0, 1'b1, inverted, );
    lcell cell_buffer (high[0], buffered);
    cycloneive_io_ibuf ibuf (high[0], 1'b0, in);
    cycloneive_io_obuf obuf (high[0], enable, 16'b0, 1'b1, out, out_bar);
    altclkctrl control ({1'b0, clk, 2'b00}, 2'd2, enable, chosen);
    cycloneive_clkctrl control_cell ({2'b00, clk, 1'b0}, 2'd1, enable, 1'b1, 1'b1, chosen_by_cell);

    initial begin
        for (i = 0; i < 16; i = i + 1) begin
            {high, low} = i;
            rise;
            `CHECK({ddr, inverted, chosen, chosen_by_cell}, {i[3:2], ~i[3:2], 2'b11});
            `CHECK({buffered, in, out, out_bar}, {{3{high[0]}}, !high[0]});
            low = ~low;
            fall;
            `CHECK({ddr, inverted, chosen, chosen_by_cell}, {i[1:0], ~i[1:0], 2'b00});
        end

        {high, low} = 4'b0110;
        tick;
        {high, low, enable} = 5'b00000;
        rise;
        `CHECK({ddr, chosen, chosen_by_cell, out === 1'bz}, 5'b01001);
        fall;
        `CHECK(ddr, 2'b10);
        aclr = 1;
        #1 `CHECK(ddr, 2'b00);
        {aclr, sset, enable} = 3'b011;
        #1 `CHECK(ddr, 2'b00);
        tick;
        `CHECK(ddr, 2'b11);
        finish;
    end
endmodule
