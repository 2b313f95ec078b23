// RepSPC: the pattern 00010111, in one cycle.
module rep_spc #(
    parameter Q = 6
) (
    input  wire [8*Q-1:0] llrs,
    output wire [7:0]     bits
);
    wire           rep_bit;
    wire [4*Q-1:0] g_if_0, g_if_1;
    wire [3:0]     right_if_0, right_if_1;

    speculate #(.Q(Q)) both (.llrs(llrs), .rep_bit(rep_bit), .g_if_0(g_if_0), .g_if_1(g_if_1));
    spc_of_4 #(.Q(Q)) spc0 (.llrs(g_if_0), .bits(right_if_0));
    spc_of_4 #(.Q(Q)) spc1 (.llrs(g_if_1), .bits(right_if_1));
    combine #(.LANES(4)) halves (.left({4{rep_bit}}), .right(rep_bit ? right_if_1 : right_if_0), .bits(bits));
endmodule
