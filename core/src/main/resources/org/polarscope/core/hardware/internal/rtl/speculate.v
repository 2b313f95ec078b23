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

    // F needs no comparator of its own here. a is the weaker if b + a and b - a have one sign, and the weaker is
    // negated if b + a is negative. Negation inverts every bit above the lowest 1.
    function [Q-1:0] min_sum(input [Q-1:0] x, input [Q-1:0] y, input sum_negative, input difference_negative);
        integer i;
        reg [Q-1:0] weaker;
        reg one_below;
        begin
            weaker = sum_negative == difference_negative ? x : y;
            one_below = 1'b0;
            for (i = 0; i < Q; i = i + 1) begin
                min_sum[i] = weaker[i] ^ (sum_negative && one_below);
                one_below = one_below || weaker[i];
            end
        end
    endfunction

    genvar p;
    generate
        for (p = 0; p < 4; p = p + 1) begin : pair
            assign left[p*Q +: Q] = min_sum(a[p*Q +: Q], b[p*Q +: Q], g_if_0[p*Q + Q - 1], g_if_1[p*Q + Q - 1]);
        end
    endgenerate

    adder_tree #(.COUNT(4), .Q(Q)) rep_block (.terms(left), .sum(sum));
    sign #(.LANES(1), .Q(Q + 2)) decide (.llrs(sum), .bits(rep_bit));
    g #(.LANES(4), .Q(Q)) g0_block (.a(a), .b(b), .left(4'b0000), .llrs(g_if_0));
    g #(.LANES(4), .Q(Q)) g1_block (.a(a), .b(b), .left(4'b1111), .llrs(g_if_1));
endmodule
