// The one unit that runs every instruction, P = 2 * LANES LLRs wide.
//
// alpha is a word: LANES LLRs of the node's first half in the low bits, and their partners above. A short node fills
// the lowest lanes of each half, and the rest are 0. Bits leave likewise, repeated to fill BITS lanes of each half.
module processing_unit #(
    parameter LANES = <%lanes%>,
    parameter BITS = <%bitLanes%>,
    parameter Q = <%q%>,
    parameter STAGE_BITS = <%stageBits%>,
    parameter WORD_BITS = <%wordBits%>,
    parameter FLIPS = <%flips%>,
    parameter FLIP = <%flipBits%>
) (
    input  wire                  clk,
    input  wire [STAGE_BITS-1:0] stage,
    input  wire [WORD_BITS-1:0]  word,
    input  wire                  reading,
    input  wire                  last_word,
    input  wire                  one_word,
    input  wire                  m0_select,
    input  wire                  m1_select,
    input  wire [<%m2Inputs%>-1:0] m2_select,
    input  wire [<%m3Inputs%>-1:0] m3_select,
    input  wire [2*LANES*Q-1:0]  alpha,
    input  wire [LANES-1:0]      beta0,
    input  wire [LANES-1:0]      beta1,
    output wire [LANES*Q-1:0]    alpha_out,
    output wire [2*BITS-1:0]     beta0_out,
    output wire [2*BITS-1:0]     beta1_out,
    output wire [FLIPS*FLIP-1:0] flips  // for an SPC of several words, whose signs have been stored already
);
    // Not every set of blocks needs these.
    wire unused = &{1'b0, clk, stage, word, reading, last_word, one_word};

    wire [LANES*Q-1:0] a = alpha[0 +: LANES*Q];
    wire [LANES*Q-1:0] b = alpha[LANES*Q +: LANES*Q];

    // F, G, m0 and m1

    wire [LANES-1:0]   m0 = m0_select ? beta0 : 0;
    wire [LANES*Q-1:0] f_out, g_out;
    wire [LANES*Q-1:0] m1 = m1_select ? g_out : f_out;

    f #(.LANES(LANES), .Q(Q)) f_block (.a(a), .b(b), .llrs(f_out));
    g #(.LANES(LANES), .Q(Q)) g_block (.a(a), .b(b), .left(m0), .llrs(g_out));
    assign alpha_out = m1;

    // The inputs of the blocks that have one length
<%#nodeInputs%>

    wire [<%length%>*Q-1:0] alpha_<%length%>;
<%#gathered%>
    gather #(.WIDTH(LANES * Q), .WORDS(<%words%>)) gather_a<%length%> (
        .clk(clk), .last_word(last_word), .in(a), .out(alpha_<%length%>[0 +: <%half%>*Q]));
    gather #(.WIDTH(LANES * Q), .WORDS(<%words%>)) gather_b<%length%> (
        .clk(clk), .last_word(last_word), .in(b), .out(alpha_<%length%>[<%half%>*Q +: <%half%>*Q]));
<%/gathered%>
<%^gathered%>
    assign alpha_<%length%> = {b[0 +: <%half%>*Q], a[0 +: <%half%>*Q]};
<%/gathered%>
<%/nodeInputs%>
<%#gInputs%>

    wire [<%half%>*Q-1:0] g_<%half%>;
<%#gathered%>
    gather #(.WIDTH(LANES * Q), .WORDS(<%words%>)) gather_g<%half%> (
        .clk(clk), .last_word(last_word), .in(g_out), .out(g_<%half%>));
<%/gathered%>
<%^gathered%>
    assign g_<%half%> = g_out[0 +: <%half%>*Q];
<%/gathered%>
<%/gInputs%>

    // The blocks behind G, m3 and Combine
<%#SIGN%>

    wire [LANES-1:0] sign_out;
    sign #(.LANES(LANES), .Q(Q)) sign_block (.llrs(g_out), .bits(sign_out));
<%/SIGN%>
<%#SPC%>

    wire [LANES-1:0] spc_out;
    wire [FLIP-1:0]  spc_flips;
    spc #(
        .LANES(LANES), .Q(Q), .LONGEST(<%longestSpc%>), .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS),
        .DEPTHS({<%#spcDepths%>16'd<%value%><%#more%>, <%/more%><%/spcDepths%>})
    ) spc_block (
        .clk(clk), .stage(stage), .reading(reading), .word(word), .one_word(one_word), .llrs(g_out),
        .bits(spc_out), .flip(spc_flips));
<%/SPC%>
<%#G_REP_SPC%>

    wire [7:0] g_rep_spc_out;
    rep_spc #(.Q(Q)) g_rep_spc_block (.llrs(g_8), .bits(g_rep_spc_out));
<%/G_REP_SPC%>
<%#G_ZERO_ONE%>

    wire [3:0] g_zero_one_out;
    zero_one #(.Q(Q)) g_zero_one_block (.llrs(g_4), .bits(g_zero_one_out));
<%/G_ZERO_ONE%>

    wire [BITS-1:0]   m3;
    wire [2*BITS-1:0] combine_out;

    multiplexer #(.INPUTS(<%m3Inputs%>), .WIDTH(BITS)) m3_mux (.select(m3_select), .out(m3), .in({
<%#m3Downwards%>
        {<%copies%>{<%wire%>}}<%#more%>,<%/more%>
<%/m3Downwards%>
    }));
    combine #(.LANES(BITS)) combine_block (.left({(BITS/LANES){m0}}), .right(m3), .bits(combine_out));
    assign beta1_out = combine_out;

    // The leaves, and m2
<%#REP%>

    wire [1:0] rep_out;
    rep #(.LANES(<%reads%>), .Q(Q), .LONGEST(<%longest%>), .WORD_BITS(WORD_BITS)) rep_block (
        .clk(clk), .word(word), .a(a[0 +: <%reads%>*Q]), .b(b[0 +: <%reads%>*Q]), .bits(rep_out));
<%/REP%>
<%#REP1%>

    wire [7:0] rep1_out;
    rep1 #(.Q(Q)) rep1_block (.llrs(alpha_8), .bits(rep1_out));
<%/REP1%>
<%#REP_SPC%>

    wire [7:0] rep_spc_out;
    rep_spc #(.Q(Q)) rep_spc_block (.llrs(alpha_8), .bits(rep_spc_out));
<%/REP_SPC%>
<%#ZERO_ONE%>

    wire [3:0] zero_one_out;
    zero_one #(.Q(Q)) zero_one_block (.llrs(alpha_4), .bits(zero_one_out));
<%/ZERO_ONE%>
<%#DIRECT_SIGN%>

    // The published decoder has no rate-1 leaf, but an edit can make one.
    wire [2*LANES-1:0] direct_sign_out;
    sign #(.LANES(2 * LANES), .Q(Q)) direct_sign_block (.llrs(alpha), .bits(direct_sign_out));
<%/DIRECT_SIGN%>
<%#TYPE_I%>

    // Type-I: fold to 2, then signs.
    wire [2*Q-1:0] type_i_sums, type_i_unused;
    wire [3:0]     type_i_out;
    fold #(.LANES(<%reads%>), .Q(Q), .CLASSES(2), .LONGEST(<%longest%>), .WORD_BITS(WORD_BITS)) type_i_fold (
        .clk(clk), .word(word), .a(a[0 +: <%reads%>*Q]), .b(b[0 +: <%reads%>*Q]),
        .sums(type_i_sums), .last_sums(type_i_unused));
    sign #(.LANES(4), .Q(Q)) type_i_block (.llrs({2{type_i_sums}}), .bits(type_i_out));
<%/TYPE_I%>
<%#TYPE_II%>

    // Type-II: fold to 4, then SPC. From 16 bits, a register lies between them.
    wire [4*Q-1:0] type_ii_sums, type_ii_held;
    wire [3:0]     type_ii_bits;
    wire [7:0]     type_ii_out = {2{type_ii_bits}};
    fold #(.LANES(<%reads%>), .Q(Q), .CLASSES(4), .LONGEST(<%longest%>), .WORD_BITS(WORD_BITS)) type_ii_fold (
        .clk(clk), .word(word), .a(a[0 +: <%reads%>*Q]), .b(b[0 +: <%reads%>*Q]),
        .sums(type_ii_sums), .last_sums(type_ii_held));
    spc_of_4 #(.Q(Q)) type_ii_block (.llrs(stage == 3 ? type_ii_sums : type_ii_held), .bits(type_ii_bits));
<%/TYPE_II%>
<%#classSpcs%>

    // <%name%>: an SPC on each class modulo <%classes%>.
    wire [2*<%reads%>-1:0] <%id%>_out;
    wire [<%classes%>*FLIP-1:0] <%id%>_flips;
    class_spc #(
        .CLASSES(<%classes%>), .LANES(<%reads%>), .Q(Q), .LONGEST(<%longestSpc%>),
        .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS), .POSITION_BITS(FLIP - 2),
        .DEPTHS({<%#spcDepths%>16'd<%value%><%#more%>, <%/more%><%/spcDepths%>})
    ) <%id%>_block (
        .clk(clk), .stage(stage), .reading(reading), .word(word), .one_word(one_word),
        .a(a[0 +: <%reads%>*Q]), .b(b[0 +: <%reads%>*Q]), .bits(<%id%>_out), .flips(<%id%>_flips));
<%/classSpcs%>
<%#TYPE_V%>

    // Type-V: RepSPC, which from 16 bits follows a fold to 8 and a register.
<%#folds%>
    wire [8*Q-1:0] type_v_unused, type_v_held;
    wire [7:0]     type_v_bits;
    wire [15:0]    type_v_out = {stage == 3 ? {2{type_v_bits[7:4]}} : type_v_bits, type_v_bits};
    fold #(.LANES(<%reads%>), .Q(Q), .CLASSES(8), .LONGEST(<%longest%>), .WORD_BITS(WORD_BITS)) type_v_fold (
        .clk(clk), .word(word), .a(a[0 +: <%reads%>*Q]), .b(b[0 +: <%reads%>*Q]),
        .sums(type_v_unused), .last_sums(type_v_held));
    rep_spc #(.Q(Q)) type_v_block (.llrs(stage == 3 ? alpha_8 : type_v_held), .bits(type_v_bits));
<%/folds%>
<%^folds%>
    wire [7:0] type_v_out;
    rep_spc #(.Q(Q)) type_v_block (.llrs(alpha_8), .bits(type_v_out));
<%/folds%>
<%/TYPE_V%>
<%#customLeaves%>

    // The custom leaf <%name%>, for the pattern <%pattern%>.
    wire [<%longest%>-1:0] <%id%>_out;
    custom_leaf #(.LENGTH(<%longest%>), .INFORMATION(<%longest%>'b<%mask%>), .STAGES(<%registers%>), .Q(Q)) <%id%>_block (
        .clk(clk), .llrs(alpha_<%longest%>), .bits(<%id%>_out));
<%/customLeaves%>

    wire [2*BITS-1:0] m2;

    multiplexer #(.INPUTS(<%m2Inputs%>), .WIDTH(2 * BITS)) m2_mux (.select(m2_select), .out(m2), .in({
<%#m2Downwards%>
        {<%copies%>{<%wire%>[<%width%> +: <%width%>]}}, {<%copies%>{<%wire%>[0 +: <%width%>]}}<%#more%>,<%/more%>
<%/m2Downwards%>
    }));
    assign beta0_out = m2;

    assign flips =
<%#flippers%>
        <%mux%>_select[<%index%>] ? <%#spare%>{{(<%spare%>*FLIP){1'b0}}, <%id%>_flips}<%/spare%><%^spare%><%id%>_flips<%/spare%> :
<%/flippers%>
        0;
endmodule
