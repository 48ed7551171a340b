// One port of an altsyncram: its choice of clocks, enables and clears, its address register and its
// output. The parameters are the cell's own words, in either case.
module panelsim_altsyncram_port #(
    parameter WIDTH = 1,
    parameter ADDRESS_BITS = 1,
    parameter INPUT_CLOCK = "CLOCK0",
    parameter OUTPUT_CLOCK = "UNREGISTERED",
    parameter INPUT_ENABLE = "NORMAL",
    parameter CORE_ENABLE = "USE_INPUT_CLKEN",
    parameter OUTPUT_ENABLE = "NORMAL",
    parameter ADDRESS_CLEAR = "NONE",
    parameter OUTPUT_CLEAR = "NONE"
) (
    input [1:0] clocks,
    input [3:0] enables,
    input [1:0] clears,
    input read,
    input write,
    input stall,
    input [ADDRESS_BITS-1:0] given_address,
    input [WIDTH-1:0] found,
    output clock,
    output is_written,
    output [ADDRESS_BITS-1:0] address,
    output [WIDTH-1:0] q
);
    localparam IN = is(INPUT_CLOCK, "CLOCK1"), OUT = is(OUTPUT_CLOCK, "CLOCK1");
    localparam IS_REGISTERED = OUT || is(OUTPUT_CLOCK, "CLOCK0");
    localparam CORE_WORD = is(CORE_ENABLE, "USE_INPUT_CLKEN") ? INPUT_ENABLE : CORE_ENABLE;
    localparam [4:0] INPUT_CHOICE = enable_choice(INPUT_ENABLE, IN);
    localparam [4:0] CORE_CHOICE = enable_choice(CORE_WORD, IN);
    localparam [4:0] OUTPUT_CHOICE = enable_choice(OUTPUT_ENABLE, OUT);
    localparam [1:0] ADDRESS_CLEARS = {is(ADDRESS_CLEAR, "CLEAR1"), is(ADDRESS_CLEAR, "CLEAR0")};
    localparam [1:0] OUTPUT_CLEARS = {is(OUTPUT_CLEAR, "CLEAR1"), is(OUTPUT_CLEAR, "CLEAR0")};

    function is(input [127:0] word, input [127:0] other);
        is = (word | {16{" "}}) == (other | {16{" "}});
    endfunction

    // One bit of {1, clocken3, clocken2, clocken1, clocken0}.
    function [4:0] enable_choice(input [127:0] word, input is_second);
        enable_choice = is(word, "BYPASS") ? 16 : (is(word, "ALTERNATE") ? 4 : 1) << is_second;
    endfunction

    wire is_input_enabled = |({1'b1, enables} & INPUT_CHOICE);
    wire is_core_enabled = |({1'b1, enables} & CORE_CHOICE);
    wire is_output_enabled = |({1'b1, enables} & OUTPUT_CHOICE);
    wire address_clear = |(clears & ADDRESS_CLEARS);
    wire output_clear = |(clears & OUTPUT_CLEARS);
    wire [ADDRESS_BITS-1:0] last_address;

    assign clock = clocks[IN];
    assign is_written = write && is_input_enabled && is_core_enabled;
    assign address = is_input_enabled && !stall && !address_clear ? given_address : last_address;

    panelsim_flop #(1'b0, ADDRESS_BITS) address_register (
        clock, 1'b1, address_clear, 1'b0, address, last_address);
    panelsim_ram_output #(WIDTH, IS_REGISTERED, 1) stages (
        clock, read && is_core_enabled, output_clear && !IS_REGISTERED,
        clocks[OUT], is_output_enabled, output_clear, found, q);
endmodule
