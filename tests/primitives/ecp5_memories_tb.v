// The block RAMs of ECP5.
module ecp5_memories_tb;
    `include "bench.vh"

    reg [13:0] address = 0;
    reg [35:0] data = 0;
    reg write = 0, chosen = 1, reset = 0;
    wire [17:0] a, b;
    wire [35:0] wide;

    // Diamond gives the contents as text, and Yosys as a number.
    DP16KD #(
        .DATA_WIDTH_A(18), .DATA_WIDTH_B(4), .WRITEMODE_A("WRITETHROUGH"), .REGMODE_B("OUTREG"),
        .CSDECODE_A("0b001"), .INITVAL_00({"0x", {70{"0"}}, "3abcd1F2E3"}),
        .INITVAL_3F({20'h25555, 300'b0})
    ) dual (
        .DIA0(data[0]), .DIA1(data[1]), .DIA2(data[2]), .DIA3(data[3]), .DIA4(data[4]),
        .DIA5(data[5]), .DIA6(data[6]), .DIA7(data[7]), .DIA8(data[8]), .DIA9(data[9]),
        .DIA10(data[10]), .DIA11(data[11]), .DIA12(data[12]), .DIA13(data[13]), .DIA14(data[14]),
        .DIA15(data[15]), .DIA16(data[16]), .DIA17(data[17]), .ADA0(address[0]), .ADA1(address[1]),
        .ADA2(address[2]), .ADA3(address[3]), .ADA4(address[4]), .ADA5(address[5]),
        .ADA6(address[6]), .ADA7(address[7]), .ADA8(address[8]), .ADA9(address[9]),
        .ADA10(address[10]), .ADA11(address[11]), .ADA12(address[12]), .ADA13(address[13]),
        .DOA0(a[0]), .DOA1(a[1]), .DOA2(a[2]), .DOA3(a[3]), .DOA4(a[4]), .DOA5(a[5]), .DOA6(a[6]),
        .DOA7(a[7]), .DOA8(a[8]), .DOA9(a[9]), .DOA10(a[10]), .DOA11(a[11]), .DOA12(a[12]),
        .DOA13(a[13]), .DOA14(a[14]), .DOA15(a[15]), .DOA16(a[16]), .DOA17(a[17]), .DIB0(data[0]),
        .DIB1(data[1]), .DIB2(data[2]), .DIB3(data[3]), .DIB4(data[4]), .DIB5(data[5]),
        .DIB6(data[6]), .DIB7(data[7]), .DIB8(data[8]), .DIB9(data[9]), .DIB10(data[10]),
        .DIB11(data[11]), .DIB12(data[12]), .DIB13(data[13]), .DIB14(data[14]), .DIB15(data[15]),
        .DIB16(data[16]), .DIB17(data[17]), .ADB0(address[0]), .ADB1(address[1]),
        .ADB2(address[2]), .ADB3(address[3]), .ADB4(address[4]), .ADB5(address[5]),
        .ADB6(address[6]), .ADB7(address[7]), .ADB8(address[8]), .ADB9(address[9]),
        .ADB10(address[10]), .ADB11(address[11]), .ADB12(address[12]), .ADB13(address[13]),
        .DOB0(b[0]), .DOB1(b[1]), .DOB2(b[2]), .DOB3(b[3]), .DOB4(b[4]), .DOB5(b[5]), .DOB6(b[6]),
        .DOB7(b[7]), .DOB8(b[8]), .DOB9(b[9]), .DOB10(b[10]), .DOB11(b[11]), .DOB12(b[12]),
        .DOB13(b[13]), .DOB14(b[14]), .DOB15(b[15]), .DOB16(b[16]), .DOB17(b[17]), .CEA(1'b1),
        .CEB(1'b1), .OCEA(1'b1), .OCEB(1'b1), .CLKA(clk), .CLKB(clk), .RSTA(reset), .RSTB(reset),
        .WEA(write), .CSA0(chosen), .WEB(1'b0), .CSA1(1'b0), .CSA2(1'b0), .CSB0(1'b0), .CSB1(1'b0),
        .CSB2(1'b0));
    PDPW16KD #(.INITVAL_00(40'h22222_11111)) pseudo_dual (
        .DI0(data[0]), .DI1(data[1]), .DI2(data[2]), .DI3(data[3]), .DI4(data[4]), .DI5(data[5]),
        .DI6(data[6]), .DI7(data[7]), .DI8(data[8]), .DI9(data[9]), .DI10(data[10]),
        .DI11(data[11]), .DI12(data[12]), .DI13(data[13]), .DI14(data[14]), .DI15(data[15]),
        .DI16(data[16]), .DI17(data[17]), .DI18(data[18]), .DI19(data[19]), .DI20(data[20]),
        .DI21(data[21]), .DI22(data[22]), .DI23(data[23]), .DI24(data[24]), .DI25(data[25]),
        .DI26(data[26]), .DI27(data[27]), .DI28(data[28]), .DI29(data[29]), .DI30(data[30]),
        .DI31(data[31]), .DI32(data[32]), .DI33(data[33]), .DI34(data[34]), .DI35(data[35]),
        .ADW0(address[5]), .ADW1(address[6]), .ADW2(address[7]), .ADW3(address[8]),
        .ADW4(address[9]), .ADW5(address[10]), .ADW6(address[11]), .ADW7(address[12]),
        .ADW8(address[13]), .BE0(address[0]), .BE1(address[1]), .BE2(address[2]), .BE3(address[3]),
        .ADR0(address[0]), .ADR1(address[1]), .ADR2(address[2]), .ADR3(address[3]),
        .ADR4(address[4]), .ADR5(address[5]), .ADR6(address[6]), .ADR7(address[7]),
        .ADR8(address[8]), .ADR9(address[9]), .ADR10(address[10]), .ADR11(address[11]),
        .ADR12(address[12]), .ADR13(address[13]), .DO0(wide[0]), .DO1(wide[1]), .DO2(wide[2]),
        .DO3(wide[3]), .DO4(wide[4]), .DO5(wide[5]), .DO6(wide[6]), .DO7(wide[7]), .DO8(wide[8]),
        .DO9(wide[9]), .DO10(wide[10]), .DO11(wide[11]), .DO12(wide[12]), .DO13(wide[13]),
        .DO14(wide[14]), .DO15(wide[15]), .DO16(wide[16]), .DO17(wide[17]), .DO18(wide[18]),
        .DO19(wide[19]), .DO20(wide[20]), .DO21(wide[21]), .DO22(wide[22]), .DO23(wide[23]),
        .DO24(wide[24]), .DO25(wide[25]), .DO26(wide[26]), .DO27(wide[27]), .DO28(wide[28]),
        .DO29(wide[29]), .DO30(wide[30]), .DO31(wide[31]), .DO32(wide[32]), .DO33(wide[33]),
        .DO34(wide[34]), .DO35(wide[35]), .CER(1'b1), .OCER(1'b1), .CLKW(clk), .CLKR(clk),
        .CEW(write), .RST(reset), .CSW0(1'b0), .CSW1(1'b0), .CSW2(1'b0), .CSR0(1'b0), .CSR1(1'b0),
        .CSR2(1'b0));

    initial begin
        // The third nibble is bits 12 to 9, since bit 8 is the first byte's ninth.
        address = 8;
        tick;
        `CHECK({a, b, wide}, {18'h1f2e3, 18'h0, 18'h11111, 18'h22222});
        address = 16;
        tick;
        `CHECK({a, b}, {18'h3abcd, 18'h9});
        address = 14'h3ff0;
        tick;
        `CHECK({a, b}, {18'h25555, 18'hd});

        {address, data, write} = {14'b1001, {36{1'b1}}, 1'b1};
        tick;
        `CHECK(a, 18'h1f3ff);
        {address, write, chosen} = {14'd16, 2'b00};
        tick;
        `CHECK({a, wide}, {18'h1f3ff, 18'h111ff, 18'h3fe22});
        reset = 1;
        tick;
        `CHECK({a, b, wide}, 0);
        finish;
    end
endmodule
