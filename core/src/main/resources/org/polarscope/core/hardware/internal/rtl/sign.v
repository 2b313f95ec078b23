// Sign: the hard decision on each LLR. An LLR of 0 decides 0.
module sign #(
    parameter LANES = 1,
    parameter Q = 6
) (
    input  wire [LANES*Q-1:0] llrs,
    output wire [LANES-1:0]   bits
);
    function [LANES-1:0] top_bits(input [LANES*Q-1:0] x);
        integer i;
        for (i = 0; i < LANES; i = i + 1) top_bits[i] = x[i*Q + Q - 1];
    endfunction

    assign bits = top_bits(llrs);
endmodule
