// F: min-sum on each pair. LLRs are two's complement, in a symmetric range.
module f #(
    parameter LANES = 1,
    parameter Q = 6
) (
    input  wire [LANES*Q-1:0] a,
    input  wire [LANES*Q-1:0] b,
    output wire [LANES*Q-1:0] llrs
);
    // The LLR of lower magnitude, negated if the other is negative. One adder compares the magnitudes.
    function [Q-1:0] min_sum(input [Q-1:0] x, input [Q-1:0] y);
        reg differ, x_weaker;
        reg [Q-1:0] gap;
        begin
            differ = x[Q-1] ^ y[Q-1];
            gap = x + (differ ? y : ~y) + {{(Q-1){1'b0}}, !differ};
            x_weaker = gap[Q-1] ^ x[Q-1];
            min_sum = x_weaker ? x : y;
            if (x_weaker ? y[Q-1] : x[Q-1]) min_sum = -min_sum;
        end
    endfunction

    function [LANES*Q-1:0] each_pair(input [LANES*Q-1:0] x, input [LANES*Q-1:0] y);
        integer i;
        for (i = 0; i < LANES; i = i + 1) each_pair[i*Q +: Q] = min_sum(x[i*Q +: Q], y[i*Q +: Q]);
    endfunction

    assign llrs = each_pair(a, b);
endmodule
