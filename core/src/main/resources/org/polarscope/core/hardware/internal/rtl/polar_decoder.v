// A programmable Fast-SSC decoder for any polar code of N = <%n%>, after Giard, Balatsoukas-Stimming, Sarkis, Thibeault
// and Gross, "Fast Low-Complexity Decoders for Low-Rate Polar Codes".
// <%decoder%>, P = <%p%>, LLRs in <%quantization%>. README.md describes the ports and the instructions.
module polar_decoder #(
    parameter PROGRAM = "program.hex",
    parameter BUFFERED = 0  // 1 in polar_stream: loads go to an input buffer, which start copies to the channel RAM
) (
    input  wire clk,
    input  wire rst,
    input  wire load,
    input  wire [15:0] load_address,
    input  wire [32*<%qc%>-1:0] load_llrs,
    input  wire program_write,
    input  wire [<%addressBits%>-1:0] program_address,
    input  wire [<%instructionBits%>-1:0] program_word,
    input  wire start,
    output wire done,
    output wire [<%n%>-1:0] codeword
);
    // The controller and the processing unit were written for these values. To change one, export again.
    localparam N = <%n%>;
    localparam STAGES = $clog2(N);
    localparam Q = <%q%>;
    localparam QC = <%qc%>;
    localparam LANES = <%lanes%>;  // pairs of LLRs in a word
    localparam BITS = <%bitLanes%>;  // lanes of each half of a result
    localparam GROUP = N < 32 ? N : 32;
    localparam STAGE_BITS = <%stageBits%>;
    localparam WORD_BITS = <%wordBits%>;
    localparam FLIPS = <%flips%>;
    localparam DEPTH = <%programDepth%>;  // the longest program of any code
    localparam OVERHEAD = <%overhead%>;

    wire [$clog2(DEPTH)-1:0] fetch;
    wire [<%instructionBits%>-1:0] instruction;
    wire [STAGE_BITS-1:0] stage;
    wire [STAGES:0] node;
    wire [WORD_BITS-1:0] word;
    wire [(1<<WORD_BITS)-1:0] word_select;
    wire right, reading, last_word, one_word;
    wire m0_select, m1_select;
    wire [<%m2Inputs%>-1:0] m2_select;
    wire [<%m3Inputs%>-1:0] m3_select;
    wire alpha_write, beta_write, beta_whole, beta_flip, complete, stored;

    instruction_ram #(.WIDTH(<%instructionBits%>), .DEPTH(DEPTH), .FILE(PROGRAM)) instruction_ram (
        .clk(clk), .write(program_write), .write_address(program_address), .write_word(program_word),
        .read_address(fetch), .instruction(instruction));

    controller #(
        .STAGES(STAGES), .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS), .WORD_STAGE($clog2(2 * LANES)),
        .ADDRESS_BITS($clog2(DEPTH))
    ) controller (
        .clk(clk), .rst(rst), .start(start), .done(done), .fetch(fetch), .instruction(instruction),
        .stage(stage), .node(node), .right(right), .word(word), .word_select(word_select),
        .reading(reading), .last_word(last_word), .one_word(one_word),
        .m0_select(m0_select), .m1_select(m1_select), .m2_select(m2_select), .m3_select(m3_select),
        .alpha_write(alpha_write), .beta_write(beta_write), .beta_whole(beta_whole), .beta_flip(beta_flip),
        .complete(complete), .stored(stored));

    // LLRs

    wire [N/GROUP-1:0]  channel_write;
    wire [GROUP*QC-1:0] channel_llrs;
    wire [LANES*QC-1:0] channel_a, channel_b;
    wire [LANES*Q-1:0]  stored_a, stored_b, alpha_out;
    wire [2*LANES*Q-1:0] alpha;
    wire [STAGES-1:0]   alpha_stage;

    channel_loader #(.N(N), .GROUP(GROUP), .QC(QC)) channel_loader (
        .load(load), .load_address(load_address), .load_llrs(load_llrs), .write(channel_write), .llrs(channel_llrs));

    channel_ram #(
        .N(N), .GROUP(GROUP), .LANES(LANES), .QC(QC), .WORD_BITS(WORD_BITS), .BUFFERED(BUFFERED)
    ) channel_ram (
        .clk(clk), .write(channel_write), .llrs(channel_llrs), .copy(start), .word(word), .a(channel_a), .b(channel_b));

    alpha_ram #(.STAGES(STAGES), .LANES(LANES), .Q(Q), .WORD_BITS(WORD_BITS)) alpha_ram (
        .clk(clk), .node(node[STAGES-1:0]), .word(word), .write(alpha_stage), .llrs(alpha_out), .a(stored_a), .b(stored_b));

    alpha_router #(.STAGES(STAGES), .LANES(LANES), .Q(Q), .QC(QC)) alpha_router (
        .node(node[STAGES:1]), .write(alpha_write), .from_channel({channel_b, channel_a}), .from_ram({stored_b, stored_a}),
        .alpha(alpha), .write_stage(alpha_stage));

    // The processing unit

    wire [LANES-1:0]  beta0, beta1;
    wire [2*BITS-1:0] beta0_out, beta1_out;
    wire [FLIPS*(STAGES+1)-1:0] flips;

    processing_unit processing_unit (
        .clk(clk), .stage(stage), .word(word), .reading(reading), .last_word(last_word), .one_word(one_word),
        .m0_select(m0_select), .m1_select(m1_select), .m2_select(m2_select), .m3_select(m3_select),
        .alpha(alpha), .beta0(beta0), .beta1(beta1),
        .alpha_out(alpha_out), .beta0_out(beta0_out), .beta1_out(beta1_out), .flips(flips));

    // Bits

    wire              to_left, to_right, to_codeword;
    wire [2*BITS-1:0] right_bits;
    wire [LANES-1:0]  left_child, right_child;

    beta_router #(.STAGES(STAGES), .LANES(LANES), .BITS(BITS)) beta_router (
        .clk(clk), .node(node), .right(right), .new_children(alpha_write && !m1_select), .write(beta_write),
        .through_m2(|m2_select), .beta0_out(beta0_out), .beta1_out(beta1_out),
        .to_left(to_left), .to_right(to_right), .to_codeword(to_codeword), .right_bits(right_bits),
        .left_child(left_child), .right_child(right_child), .beta0(beta0), .beta1(beta1));

    beta_ram #(
        .STAGES(STAGES), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS)
    ) beta0_ram (
        .clk(clk), .node(node), .word(word), .word_select(word_select),
        .write(beta_write && to_left), .whole(beta_whole), .in(beta0_out),
        .flip(beta_flip && to_left), .flips(flips), .child(left_child));

    beta_ram #(
        .STAGES(STAGES), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS)
    ) beta1_ram (
        .clk(clk), .node(node), .word(word), .word_select(word_select),
        .write(beta_write && to_right), .whole(beta_whole), .in(right_bits),
        .flip(beta_flip && to_right), .flips(flips), .child(right_child));

    codeword_ram #(
        .N(N), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS), .OVERHEAD(OVERHEAD)
    ) codeword_ram (
        .clk(clk), .rst(rst), .write(beta_write && to_codeword), .whole(beta_whole), .word(word), .in(beta0_out),
        .flip(beta_flip && to_codeword), .flips(flips), .complete(complete), .stored(stored), .codeword(codeword));
endmodule
