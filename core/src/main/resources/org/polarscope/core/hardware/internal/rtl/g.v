// G: b + a, or b - a where the left bit is 1. It saturates to a symmetric range.
module g #(
    parameter LANES = 1,
    parameter Q = 6
) (
    input  wire [LANES*Q-1:0] a,
    input  wire [LANES*Q-1:0] b,
    input  wire [LANES-1:0]   left,
    output wire [LANES*Q-1:0] llrs
);
    function [Q-1:0] add(input [Q-1:0] x, input [Q-1:0] y, input subtract);
        reg [Q:0] sum;
        begin
            sum = {y[Q-1], y} + ({x[Q-1], x} ^ {(Q+1){subtract}}) + {{Q{1'b0}}, subtract};
            add = {sum[Q], sum[Q] == sum[Q-1] ? sum[Q-2:0] : {(Q-1){!sum[Q]}}};
            // Raising the most negative value changes only the lowest bit, so the others need not wait for that test.
            if (sum[Q] && (!sum[Q-1] || sum[Q-2:0] == 0)) add[0] = 1'b1;
        end
    endfunction

    function [LANES*Q-1:0] each_pair(input [LANES*Q-1:0] x, input [LANES*Q-1:0] y, input [LANES-1:0] subtract);
        integer i;
        for (i = 0; i < LANES; i = i + 1) each_pair[i*Q +: Q] = add(x[i*Q +: Q], y[i*Q +: Q], subtract[i]);
    endfunction

    assign llrs = each_pair(a, b, left);
endmodule
