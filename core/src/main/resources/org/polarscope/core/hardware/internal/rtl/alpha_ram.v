// The LLRs of the node being decoded at each stage below the root. A node reads its own stage without a clock,
// and writes the stage below, so that the next instruction can use the result at once.
module alpha_ram #(
    parameter STAGES = 4,  // log2 N
    parameter LANES = 8,
    parameter Q = 6,
    parameter WORD_BITS = 1
) (
    input  wire                  clk,
    input  wire [STAGES-1:0]     node,   // the stage that is read, one-hot
    input  wire [WORD_BITS-1:0]  word,
    input  wire [STAGES-1:0]     write,  // one-hot, by stage
    input  wire [LANES*Q-1:0]    llrs,
    output wire [LANES*Q-1:0]    a,      // zeros beyond a short node, and at the root
    output wire [LANES*Q-1:0]    b
);
    localparam WIDTH = LANES * Q;

    wire [STAGES*2*WIDTH-1:0] words;
    wire                      unused = &{1'b0, word};

    genvar s;
    generate
        for (s = 0; s < STAGES; s = s + 1) begin : bank
            localparam SIZE = Q << s;
            if (SIZE <= WIDTH) begin : short_node
                // A single LLR counts as a first half.
                localparam FIRST = s == 0 ? SIZE : SIZE / 2;
                reg  [SIZE-1:0]  held;
                wire [SIZE-1:0]  upper = held >> FIRST;
                wire [WIDTH-1:0] first, second;
                always @(posedge clk) if (write[s]) held <= llrs[SIZE-1:0];
                word_reader #(.SIZE(FIRST), .WIDTH(WIDTH)) first_half (.all(held[FIRST-1:0]), .word(1'b0), .out(first));
                word_reader #(.SIZE(SIZE), .WIDTH(WIDTH)) second_half (.all(upper), .word(1'b0), .out(second));
                assign words[s*2*WIDTH +: 2*WIDTH] = {second, first};
            end else if (SIZE == 2 * WIDTH) begin : one_word
                reg [WIDTH-1:0] first, second;
                always @(posedge clk) begin
                    if (write[s] && !word[0]) first <= llrs;
                    if (write[s] && word[0]) second <= llrs;
                end
                assign words[s*2*WIDTH +: 2*WIDTH] = {second, first};
            end else begin : many_words
                localparam ADDRESS = $clog2(SIZE / (2 * WIDTH));
                reg [WIDTH-1:0] first [0:(1<<ADDRESS)-1];
                reg [WIDTH-1:0] second [0:(1<<ADDRESS)-1];
                always @(posedge clk) begin
                    if (write[s] && !word[ADDRESS]) first[word[ADDRESS-1:0]] <= llrs;
                    if (write[s] && word[ADDRESS]) second[word[ADDRESS-1:0]] <= llrs;
                end
                assign words[s*2*WIDTH +: 2*WIDTH] = {second[word[ADDRESS-1:0]], first[word[ADDRESS-1:0]]};
            end
        end
    endgenerate

    multiplexer #(.INPUTS(STAGES), .WIDTH(2 * WIDTH)) by_stage (.select(node), .in(words), .out({b, a}));
endmodule
