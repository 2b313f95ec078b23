// SC, unrolled for one pattern. Bit i of INFORMATION is 1 if bit i is information.
//
// The STAGES registers cut the chain of decisions: one between the two halves, and the rest shared out between them.
// The input stays still meanwhile, so it needs no registers of its own.
module custom_leaf #(
    parameter LENGTH = 1,
    parameter [LENGTH-1:0] INFORMATION = 1,
    parameter STAGES = 0,
    parameter Q = 6
) (
    input  wire                clk,
    input  wire [LENGTH*Q-1:0] llrs,
    output wire [LENGTH-1:0]   bits
);
    generate
        if (INFORMATION == 0) begin : frozen
            wire unused = &{1'b0, clk, llrs, STAGES[0]};
            assign bits = 0;
        end else if (LENGTH == 1) begin : one_bit
            wire decision;
            sign #(.LANES(1), .Q(Q)) decide (.llrs(llrs), .bits(decision));
            pipeline #(.WIDTH(1), .STAGES(STAGES)) stage (.clk(clk), .in(decision), .out(bits));
        end else begin : halves
            localparam HALF = LENGTH / 2;
            localparam LEFT_FROZEN = INFORMATION[HALF-1:0] == 0;
            localparam RIGHT_FROZEN = INFORMATION[LENGTH-1:HALF] == 0;
            localparam CUT = STAGES > 0 && !LEFT_FROZEN && !RIGHT_FROZEN ? 1 : 0;
            localparam LEFT_STAGES = LEFT_FROZEN ? 0 : RIGHT_FROZEN ? STAGES : (STAGES - CUT) / 2;
            wire [HALF*Q-1:0] a = llrs[0 +: HALF*Q];
            wire [HALF*Q-1:0] b = llrs[HALF*Q +: HALF*Q];
            wire [HALF*Q-1:0] to_left, to_right;
            wire [HALF-1:0]   decided, left, right;

            f #(.LANES(HALF), .Q(Q)) f_block (.a(a), .b(b), .llrs(to_left));
            custom_leaf #(.LENGTH(HALF), .INFORMATION(INFORMATION[HALF-1:0]), .STAGES(LEFT_STAGES), .Q(Q)) left_child (
                .clk(clk), .llrs(to_left), .bits(decided));
            pipeline #(.WIDTH(HALF), .STAGES(CUT)) stage (.clk(clk), .in(decided), .out(left));
            g #(.LANES(HALF), .Q(Q)) g_block (.a(a), .b(b), .left(left), .llrs(to_right));
            custom_leaf #(
                .LENGTH(HALF), .INFORMATION(INFORMATION[LENGTH-1:HALF]), .STAGES(STAGES - CUT - LEFT_STAGES), .Q(Q)
            ) right_child (.clk(clk), .llrs(to_right), .bits(right));
            combine #(.LANES(HALF)) combine_block (.left(left), .right(right), .bits(bits));
        end
    endgenerate
endmodule
