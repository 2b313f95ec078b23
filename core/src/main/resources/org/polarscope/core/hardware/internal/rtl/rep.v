// Rep: the sign of the sum of a node's LLRs, for both of its halves.
module rep #(
    parameter LANES = 8,
    parameter Q = 6,
    parameter LONGEST = 16,
    parameter WORD_BITS = 1
) (
    input  wire                 clk,
    input  wire [WORD_BITS-1:0] word,
    input  wire [LANES*Q-1:0]   a,
    input  wire [LANES*Q-1:0]   b,
    output wire [1:0]           bits
);
    wire [Q-1:0] sum, unused;

    fold #(.LANES(LANES), .Q(Q), .CLASSES(1), .LONGEST(LONGEST), .WORD_BITS(WORD_BITS)) all (
        .clk(clk), .word(word), .a(a), .b(b), .sums(sum), .last_sums(unused));
    sign #(.LANES(2), .Q(Q)) decide (.llrs({sum, sum}), .bits(bits));
endmodule
