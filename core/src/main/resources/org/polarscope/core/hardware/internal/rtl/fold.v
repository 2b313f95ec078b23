// Sums the LLRs whose positions agree modulo CLASSES, exactly, over all the words of a node.
// Lanes beyond a short node must be 0, and each half of the node must hold every class.
module fold #(
    parameter LANES = 8,
    parameter Q = 6,
    parameter CLASSES = 1,
    parameter LONGEST = 16,
    parameter WORD_BITS = 1
) (
    input  wire                 clk,
    input  wire [WORD_BITS-1:0] word,
    input  wire [LANES*Q-1:0]   a,
    input  wire [LANES*Q-1:0]   b,
    output wire [CLASSES*Q-1:0] sums,      // up to and including this word, saturated
    output wire [CLASSES*Q-1:0] last_sums  // the same, a cycle later
);
    localparam PER_HALF = LANES > CLASSES ? LANES / CLASSES : 1;
    localparam TURNS = LANES < CLASSES ? CLASSES / LANES : 1;  // words that it takes to meet every class
    localparam PART = Q + $clog2(2 * PER_HALF);
    localparam FULL = Q + $clog2(LONGEST / CLASSES);
    localparam [FULL-1:0] LARGEST = {{(FULL-Q+1){1'b0}}, {(Q-1){1'b1}}};
    localparam LAST_TURN = TURNS - 1;

    function [Q-1:0] saturated(input [FULL-1:0] x);
        if (x[FULL-1:Q-1] == 0 || (&x[FULL-1:Q-1] && x[Q-2:0] != 0)) saturated = x[Q-1:0];
        else saturated = x[FULL-1] ? -LARGEST[Q-1:0] : LARGEST[Q-1:0];
    endfunction

    function [PER_HALF*Q-1:0] members(input [LANES*Q-1:0] x, input integer first);
        integer i;
        for (i = 0; i < PER_HALF; i = i + 1) members[i*Q +: Q] = x[(first + i*CLASSES)*Q +: Q];
    endfunction

    genvar c;
    generate
        for (c = 0; c < CLASSES; c = c + 1) begin : each_class
            localparam TURN = c / LANES;
            wire [PART-1:0] part;
            wire [FULL-1:0] total;
            reg  [FULL-1:0] held;

            adder_tree #(.COUNT(2 * PER_HALF), .Q(Q)) tree (
                .terms({members(b, c % LANES), members(a, c % LANES)}), .sum(part));

            if (LONGEST <= 2 * LANES) begin : one_word
                wire unused = &{1'b0, word, TURN[0], LAST_TURN[0]};
                assign total = part;
            end else begin : many_words
                wire present = (word & LAST_TURN[WORD_BITS-1:0]) == TURN[WORD_BITS-1:0];
                assign total = (word == 0 ? 0 : held) + (present ? {{(FULL-PART+1){part[PART-1]}}, part[PART-2:0]} : 0);
            end

            always @(posedge clk) held <= total;
            assign sums[c*Q +: Q] = saturated(total);
            assign last_sums[c*Q +: Q] = saturated(held);
        end
    endgenerate
endmodule
