// 01: the pattern 0011.
module zero_one #(
    parameter Q = 6
) (
    input  wire [4*Q-1:0] llrs,
    output wire [3:0]     bits
);
    wire [2*Q-1:0] sums;
    wire [1:0]     right;

    g #(.LANES(2), .Q(Q)) add (.a(llrs[0 +: 2*Q]), .b(llrs[2*Q +: 2*Q]), .left(2'b00), .llrs(sums));
    sign #(.LANES(2), .Q(Q)) decide (.llrs(sums), .bits(right));
    assign bits = {right, right};
endmodule
