// Combine: a node's bits from its children's, the first half in the low bits.
module combine #(
    parameter LANES = 1
) (
    input  wire [LANES-1:0]   left,
    input  wire [LANES-1:0]   right,
    output wire [2*LANES-1:0] bits
);
    assign bits = {right, left ^ right};
endmodule
