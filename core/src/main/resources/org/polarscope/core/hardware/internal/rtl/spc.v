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
    // Codes of 4 and 8 bits that have one word and no register would put the search's tree on the longest path.
    // They compare all their pairs side by side instead. FLAT is log2 of the longest such code, or 1 if there is none.
    localparam [16*(LONGEST+5)-1:0] PADDED = {{4{16'd1}}, DEPTHS};
    localparam FLAT_4 = LANES >= 4 && PADDED[16*2 +: 16] == 0;
    localparam FLAT_8 = FLAT_4 && LANES >= 8 && PADDED[16*3 +: 16] == 0;
    localparam FLAT = 1 + (FLAT_4 ? 1 : 0) + (FLAT_8 ? 1 : 0);
    localparam FLAT_LANES = FLAT_4 ? 1 << FLAT : 0;

    // The bit to flip, one-hot. The lowest index wins a tie, and the lanes beyond a code of 4 take no part.
    function [LANES-1:0] flat_flip(input [LANES-1:0] s, input [LANES*(Q-1)-1:0] size, input of_4);
        integer i, j;
        reg odd, later_weaker;
        begin
            odd = 1'b0;
            flat_flip = 0;
            for (i = 0; i < FLAT_LANES; i = i + 1) odd = odd ^ s[i];
            for (j = 0; j < FLAT_LANES; j = j + 1) begin
                flat_flip[j] = odd;
                for (i = 0; i < j; i = i + 1) begin
                    later_weaker = size[j*(Q-1) +: Q-1] < size[i*(Q-1) +: Q-1] && !(of_4 && j >= 4);
                    flat_flip[i] = flat_flip[i] && !later_weaker;
                    flat_flip[j] = flat_flip[j] && later_weaker;
                end
            end
        end
    endfunction

    wire [LANES-1:0]       signs;
    wire [LANES*(Q-1)-1:0] sizes;
    wire                   parity;
    wire [Q-2:0]           unused;
    wire [LONGEST-1:0]     weakest;
    wire [LANES-1:0]       first_lane = 1;
    wire [STAGE_BITS:0]    length = {1'b0, stage - 1'b1};

    sign #(.LANES(LANES), .Q(Q)) decide (.llrs(llrs), .bits(signs));
    magnitude #(.LANES(LANES), .Q(Q)) magnitudes (.llrs(llrs), .sizes(sizes));
    spc_search #(
        .LANES(LANES), .KEY(Q - 1), .SHORTEST(2), .FIRST_TAPPED(FLAT + 1), .LONGEST(LONGEST),
        .FIRST_MERGED($clog2(LANES) + 1), .DEPTHS(DEPTHS), .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS)
    ) search (
        .clk(clk), .length(length[STAGE_BITS-1:0]), .valid(reading), .word(word), .signs(signs), .keys(sizes),
        .parity(parity), .least(unused), .weakest(weakest));

    assign bits = signs
        ^ (length <= FLAT[STAGE_BITS:0] ? flat_flip(signs, sizes, length == 2) : 0)
        ^ (parity && one_word && LANES > FLAT_LANES ? first_lane << weakest : 0);
    assign flip = {parity, parity, weakest};
endmodule
