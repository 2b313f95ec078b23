// What Rep1 and RepSPC share: Rep on the left half of 8 LLRs, and meanwhile G for both of its answers.
module speculate #(
    parameter Q = 6
) (
    input  wire [8*Q-1:0] llrs,
    output wire           rep_bit,
    output wire [4*Q-1:0] g_if_0,
    output wire [4*Q-1:0] g_if_1
);
    wire [4*Q-1:0] a = llrs[0 +: 4*Q];
    wire [4*Q-1:0] b = llrs[4*Q +: 4*Q];
    wire [4*Q-1:0] left;
    wire [Q+1:0]   sum;

    f #(.LANES(4), .Q(Q)) f_block (.a(a), .b(b), .llrs(left));
    adder_tree #(.COUNT(4), .Q(Q)) rep_block (.terms(left), .sum(sum));
    sign #(.LANES(1), .Q(Q + 2)) decide (.llrs(sum), .bits(rep_bit));
    g #(.LANES(4), .Q(Q)) g0_block (.a(a), .b(b), .left(4'b0000), .llrs(g_if_0));
    g #(.LANES(4), .Q(Q)) g1_block (.a(a), .b(b), .left(4'b1111), .llrs(g_if_1));
endmodule
