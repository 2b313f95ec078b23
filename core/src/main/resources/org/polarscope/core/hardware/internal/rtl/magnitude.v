// The magnitude of each LLR. The range is symmetric, so it needs one bit fewer.
module magnitude #(
    parameter LANES = 1,
    parameter Q = 6
) (
    input  wire [LANES*Q-1:0]     llrs,
    output wire [LANES*(Q-1)-1:0] sizes
);
    function [LANES*(Q-1)-1:0] each(input [LANES*Q-1:0] x);
        integer i;
        for (i = 0; i < LANES; i = i + 1) each[i*(Q-1) +: Q-1] = x[i*Q + Q - 1] ? -x[i*Q +: Q-1] : x[i*Q +: Q-1];
    endfunction

    assign sizes = each(llrs);
endmodule
