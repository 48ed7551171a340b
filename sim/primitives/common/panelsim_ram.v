// The store of every memory cell: two ports, of any widths that divide WORD.
// An address counts in steps of UNIT data bits, and a port ignores those of its bits that lie
// within its width. Each bit of `writes` enables BYTE bits. `found` is what is stored at the
// address now, or with FINDS_NEW what the port's own write will leave there.
// A cell that has initial contents clears IS_ZEROED, and fills `words` itself.
module panelsim_ram #(
    parameter WORD = 1,
    parameter ADDRESS_BITS = 1,
    parameter UNIT = WORD,
    parameter HAS_NINTH = 0,
    parameter IS_ZEROED = 1,
    parameter IS_B_READ_ONLY = 1,
    parameter READ_WIDTH_A = WORD,
    parameter WRITE_WIDTH_A = WORD,
    parameter BYTE_A = WORD,
    parameter FINDS_NEW_A = 0,
    parameter READ_WIDTH_B = WORD,
    parameter WRITE_WIDTH_B = WORD,
    parameter BYTE_B = WORD,
    parameter FINDS_NEW_B = 0
) (
    input clock_a,
    input [ADDRESS_BITS-1:0] address_a,
    input [(WRITE_WIDTH_A+BYTE_A-1)/BYTE_A-1:0] writes_a,
    input [WRITE_WIDTH_A-1:0] data_a,
    output [READ_WIDTH_A-1:0] found_a,
    input clock_b,
    input [ADDRESS_BITS-1:0] address_b,
    input [(WRITE_WIDTH_B+BYTE_B-1)/BYTE_B-1:0] writes_b,
    input [WRITE_WIDTH_B-1:0] data_b,
    output [READ_WIDTH_B-1:0] found_b
);
    localparam STEPS = (HAS_NINTH ? WORD - WORD / 9 : WORD) / UNIT;
    localparam INDEX_BITS = ADDRESS_BITS - $clog2(STEPS);
    localparam DEPTH = 1 << INDEX_BITS;

    // Both ports may write parts of one word at once, so each part is stored by itself.
    localparam GRAIN = IS_B_READ_ONLY ? WORD : common_divisor(
        common_divisor(WORD, common_divisor(WRITE_WIDTH_A, WRITE_WIDTH_B)),
        common_divisor(BYTE_A < WRITE_WIDTH_A ? BYTE_A : WORD,
                       BYTE_B < WRITE_WIDTH_B ? BYTE_B : WORD));

    function integer common_divisor(input integer x, input integer y);
        begin
            common_divisor = x;
            while (x % common_divisor != 0 || y % common_divisor != 0)
                common_divisor = common_divisor - 1;
        end
    endfunction

    // verilator lint_off MULTIDRIVEN
    reg [WORD-1:0] words[0:DEPTH-1];
    // verilator lint_on MULTIDRIVEN
    wire [INDEX_BITS-1:0] index_a = address_a / STEPS, index_b = address_b / STEPS;
    wire [31:0] place_a = address_a % STEPS * UNIT, place_b = address_b % STEPS * UNIT;
    wire [WORD-1:0] mask_a, mask_b, new_a, new_b;

    panelsim_ram_lanes #(WORD, HAS_NINTH, READ_WIDTH_A, WRITE_WIDTH_A, BYTE_A, FINDS_NEW_A)
        lanes_a (place_a, words[index_a], writes_a, data_a, mask_a, new_a, found_a);
    panelsim_ram_lanes #(WORD, HAS_NINTH, READ_WIDTH_B, WRITE_WIDTH_B, BYTE_B, FINDS_NEW_B)
        lanes_b (place_b, words[index_b], writes_b, data_b, mask_b, new_b, found_b);

    genvar low;
    generate
        for (low = 0; low < WORD; low = low + GRAIN) begin : parts
            always @(posedge clock_a)
                if (|mask_a[low+:GRAIN]) words[index_a][low+:GRAIN] <= new_a[low+:GRAIN];
            if (!IS_B_READ_ONLY) begin : second
                always @(posedge clock_b)
                    if (|mask_b[low+:GRAIN]) words[index_b][low+:GRAIN] <= new_b[low+:GRAIN];
            end
        end

        if (IS_ZEROED) begin : zeroed
            integer i;

            initial for (i = 0; i < DEPTH; i = i + 1) words[i[INDEX_BITS-1:0]] = {WORD{1'b0}};
        end
    endgenerate
endmodule
