// A ROM or RAM. A read takes one clock, or two with an output register. A port that reads what the
// other is writing gets the old data.
// The harness loads init_file into `ram.words`, which has 2^INDEX_BITS words of WORD bits. The
// file's words have FILE_WIDTH bits, and the first of them is lowest.
module altsyncram #(
    parameter operation_mode = "BIDIR_DUAL_PORT",
    parameter width_a = 1,
    parameter widthad_a = 1,
    parameter width_byteena_a = 1,
    parameter outdata_reg_a = "UNREGISTERED",
    parameter address_aclr_a = "NONE",
    parameter outdata_aclr_a = "NONE",
    parameter clock_enable_input_a = "NORMAL",
    parameter clock_enable_core_a = "USE_INPUT_CLKEN",
    parameter clock_enable_output_a = "NORMAL",
    parameter read_during_write_mode_port_a = "NEW_DATA_NO_NBE_READ",
    parameter width_b = 1,
    parameter widthad_b = 1,
    parameter width_byteena_b = 1,
    parameter outdata_reg_b = "UNREGISTERED",
    parameter address_aclr_b = "NONE",
    parameter outdata_aclr_b = "NONE",
    parameter clock_enable_input_b = "NORMAL",
    parameter clock_enable_core_b = "USE_INPUT_CLKEN",
    parameter clock_enable_output_b = "NORMAL",
    parameter read_during_write_mode_port_b = "NEW_DATA_NO_NBE_READ",
    parameter address_reg_b = "CLOCK1",
    parameter byte_size = 0,
    parameter init_file = "UNUSED",
    parameter init_file_layout = "UNUSED",
    parameter enable_ecc = "FALSE",
    parameter width_eccstatus = 3
) (
    input wren_a, wren_b,
    (* open = 1'b1 *) input rden_a,
    (* open = 1'b1 *) input rden_b,
    input [width_a-1:0] data_a,
    input [width_b-1:0] data_b,
    input [widthad_a-1:0] address_a,
    input [widthad_b-1:0] address_b,
    (* open = 1'b1 *) input clock0,
    (* open = 1'b1 *) input clock1,
    (* open = 1'b1 *) input clocken0,
    (* open = 1'b1 *) input clocken1,
    (* open = 1'b1 *) input clocken2,
    (* open = 1'b1 *) input clocken3,
    input aclr0, aclr1,
    (* open = 64'hffffffffffffffff *) input [width_byteena_a-1:0] byteena_a,
    (* open = 64'hffffffffffffffff *) input [width_byteena_b-1:0] byteena_b,
    input addressstall_a, addressstall_b,
    output [width_a-1:0] q_a,
    output [width_b-1:0] q_b,
    output [width_eccstatus-1:0] eccstatus
);
    localparam IS_ROM = is(operation_mode, "ROM"), IS_SINGLE = is(operation_mode, "SINGLE_PORT");
    localparam IS_SIMPLE_DUAL = is(operation_mode, "DUAL_PORT");
    localparam IS_TRUE_DUAL = is(operation_mode, "BIDIR_DUAL_PORT");
    localparam HAS_B = IS_SIMPLE_DUAL || IS_TRUE_DUAL;
    localparam IS_B_UNREGISTERED = is(address_reg_b, "UNREGISTERED");
    localparam HAS_ECC = is(enable_ecc, "TRUE");
    localparam WIDTH_B = HAS_B ? width_b : width_a;
    localparam WORD = width_a < WIDTH_B ? WIDTH_B : width_a;
    localparam UNIT = width_a < WIDTH_B ? width_a : WIDTH_B;
    localparam INDEX_BITS = width_a < WIDTH_B ? widthad_b : widthad_a;
    localparam ADDRESS_BITS = INDEX_BITS + $clog2(WORD / UNIT);
    localparam BYTE_A = byte_size > 0 && width_byteena_a > 1 ? byte_size
                                                             : width_a / width_byteena_a;
    localparam BYTE_B = !IS_TRUE_DUAL ? WIDTH_B
                      : byte_size > 0 && width_byteena_b > 1 ? byte_size
                                                             : width_b / width_byteena_b;
    localparam HAS_FILE = !is(init_file, "UNUSED") && init_file != "";
    localparam FILE_WIDTH = is(init_file_layout, "PORT_B") ||
                            IS_SIMPLE_DUAL && !is(init_file_layout, "PORT_A") ? WIDTH_B : width_a;

    function is(input [127:0] word, input [127:0] other);
        is = (word | {16{" "}}) == (other | {16{" "}});
    endfunction

    wire [1:0] clocks = {clock1, clock0}, clears = {aclr1, aclr0};
    wire [3:0] enables = {clocken3, clocken2, clocken1, clocken0};
    wire clock_a, clock_b, is_a_written, is_b_written;
    wire [widthad_a-1:0] at_a;
    wire [widthad_b-1:0] at_b;
    wire [ADDRESS_BITS-1:0] step_a = at_a * (width_a / UNIT), step_b = at_b * (WIDTH_B / UNIT);
    wire [(width_a+BYTE_A-1)/BYTE_A-1:0] writes_a = is_a_written ? byteena_a : 0;
    wire [(WIDTH_B+BYTE_B-1)/BYTE_B-1:0] writes_b = is_b_written ? byteena_b : 0;
    wire [width_a-1:0] found_a;
    wire [WIDTH_B-1:0] found_b;
    wire [WIDTH_B-1:0] in_b = data_b;

    panelsim_unmodelled #("an operation_mode other than ROM, SINGLE_PORT and the two dual ports")
        mode_check (!IS_ROM && !IS_SINGLE && !HAS_B);
    panelsim_unmodelled #("a port B with no address register (address_reg_b)")
        register_check (HAS_B && IS_B_UNREGISTERED);
    panelsim_unmodelled #("error correction (enable_ecc)") ecc_check (HAS_ECC);

    panelsim_altsyncram_port #(
        width_a, widthad_a, "CLOCK0", outdata_reg_a, clock_enable_input_a, clock_enable_core_a,
        clock_enable_output_a, address_aclr_a, outdata_aclr_a
    ) port_a (
        clocks, enables, clears, rden_a && !IS_SIMPLE_DUAL, wren_a && !IS_ROM, addressstall_a,
        address_a, found_a, clock_a, is_a_written, at_a, q_a);
    panelsim_altsyncram_port #(
        width_b, widthad_b, address_reg_b, outdata_reg_b, clock_enable_input_b, clock_enable_core_b,
        clock_enable_output_b, address_aclr_b, outdata_aclr_b
    ) port_b (
        clocks, enables, clears, rden_b && HAS_B, wren_b && IS_TRUE_DUAL, addressstall_b,
        address_b, found_b, clock_b, is_b_written, at_b, q_b);

    panelsim_ram #(
        .WORD(WORD), .ADDRESS_BITS(ADDRESS_BITS), .UNIT(UNIT), .IS_ZEROED(!HAS_FILE),
        .IS_B_READ_ONLY(!IS_TRUE_DUAL),
        .READ_WIDTH_A(width_a), .WRITE_WIDTH_A(width_a), .BYTE_A(BYTE_A),
        .READ_WIDTH_B(WIDTH_B), .WRITE_WIDTH_B(WIDTH_B), .BYTE_B(BYTE_B),
        .FINDS_NEW_A(!is(read_during_write_mode_port_a, "OLD_DATA")),
        .FINDS_NEW_B(!is(read_during_write_mode_port_b, "OLD_DATA"))
    ) ram (clock_a, step_a, writes_a, data_a, found_a, clock_b, step_b, writes_b, in_b, found_b);

    assign eccstatus = 0;
endmodule
