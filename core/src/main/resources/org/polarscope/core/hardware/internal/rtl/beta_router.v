// Stores a result as a left child's, a right child's or the codeword, and reads the children's bits back.
// No instruction writes a frozen child, so a child that has not been written since its parent's F reads as zeros.
module beta_router #(
    parameter STAGES = 4,
    parameter LANES = 8,
    parameter BITS = 8
) (
    input  wire                  clk,
    input  wire [STAGES:0]       node,  // its stage, one-hot
    input  wire                  right,
    input  wire                  new_children,
    input  wire                  write,
    input  wire                  through_m2,
    input  wire [2*BITS-1:0]     beta0_out,
    input  wire [2*BITS-1:0]     beta1_out,
    output wire                  to_left,
    output wire                  to_right,
    output wire                  to_codeword,
    output wire [2*BITS-1:0]     right_bits,  // the other two always take beta0'
    input  wire [LANES-1:0]      left_child,
    input  wire [LANES-1:0]      right_child,
    output wire [LANES-1:0]      beta0,
    output wire [LANES-1:0]      beta1
);
    // By the parent's stage.
    reg [STAGES:0] left_written, right_written;

    assign to_codeword = node[STAGES];
    assign to_left = !to_codeword && !right;
    assign to_right = right;
    assign right_bits = through_m2 ? beta0_out : beta1_out;

    always @(posedge clk) begin
        if (new_children) begin
            left_written <= left_written & ~node;
            right_written <= right_written & ~node;
        end
        if (write && to_left) left_written <= left_written | node << 1;
        if (write && to_right) right_written <= right_written | node << 1;
    end

    assign beta0 = |(left_written & node) ? left_child : 0;
    assign beta1 = |(right_written & node) ? right_child : 0;
endmodule
