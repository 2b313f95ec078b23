// SPC: the signs of G's LLRs, with the least reliable one flipped if their parity is odd.
// A code of several words leaves as plain signs, and its flip is made afterwards in the RAM.
module spc #(
    parameter LANES = 8,
    parameter Q = 6,
    parameter LONGEST = 4,  // log2
    parameter [16*(LONGEST+1)-1:0] DEPTHS = 0,
    parameter STAGE_BITS = 3,
    parameter WORD_BITS = 1
) (
    input  wire                  clk,
    input  wire [STAGE_BITS-1:0] stage,  // of the node, which is twice as long as the code
    input  wire                  reading,
    input  wire [WORD_BITS-1:0]  word,
    input  wire                  one_word,
    input  wire [LANES*Q-1:0]    llrs,
    output wire [LANES-1:0]      bits,
    output wire [LONGEST+1:0]    flip    // {in the second half, in the first, position}
);
    wire [LANES-1:0]       signs;
    wire [LANES*(Q-1)-1:0] sizes;
    wire                   parity;
    wire [Q-2:0]           unused;
    wire [LONGEST-1:0]     weakest;
    wire [LANES-1:0]       first_lane = 1;

    sign #(.LANES(LANES), .Q(Q)) decide (.llrs(llrs), .bits(signs));
    magnitude #(.LANES(LANES), .Q(Q)) magnitudes (.llrs(llrs), .sizes(sizes));
    spc_search #(
        .LANES(LANES), .KEY(Q - 1), .SHORTEST(2), .LONGEST(LONGEST), .FIRST_MERGED($clog2(LANES) + 1),
        .DEPTHS(DEPTHS), .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS)
    ) search (
        .clk(clk), .length(stage - 1'b1), .valid(reading), .word(word), .signs(signs), .keys(sizes),
        .parity(parity), .least(unused), .weakest(weakest));

    assign bits = parity && one_word ? signs ^ (first_lane << weakest) : signs;
    assign flip = {parity, parity, weakest};
endmodule
