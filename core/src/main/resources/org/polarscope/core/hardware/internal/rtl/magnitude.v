// The magnitude of each LLR. The range is symmetric, so it needs one bit fewer.
module magnitude #(
    parameter LANES = 1,
    parameter Q = 6
) (
    input  wire [LANES*Q-1:0]     llrs,
    output wire [LANES*(Q-1)-1:0] sizes
);
    // Negation inverts every bit above the lowest 1. Written so, it merges with the logic around it, as an adder cannot.
    function [Q-2:0] size(input [Q-1:0] x);
        integer i;
        reg one_below;
        begin
            one_below = 1'b0;
            for (i = 0; i < Q - 1; i = i + 1) begin
                size[i] = x[i] ^ (x[Q-1] && one_below);
                one_below = one_below || x[i];
            end
        end
    endfunction

    function [LANES*(Q-1)-1:0] each(input [LANES*Q-1:0] x);
        integer i;
        for (i = 0; i < LANES; i = i + 1) each[i*(Q-1) +: Q-1] = size(x[i*Q +: Q]);
    endfunction

    assign sizes = each(llrs);
endmodule
