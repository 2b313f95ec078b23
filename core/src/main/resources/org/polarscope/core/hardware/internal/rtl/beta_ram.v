// The bits of one side's children, left or right, at each stage below the root.
// A node writes its own stage, and reads a word of the stage below without a clock.
module beta_ram #(
    parameter STAGES = 4,
    parameter LANES = 8,
    parameter BITS = 8,
    parameter WORD_BITS = 1,
    parameter FLIPS = 1
) (
    input  wire                        clk,
    input  wire [STAGES:0]             node,  // its stage, one-hot
    input  wire [WORD_BITS-1:0]        word,
    input  wire [(1<<WORD_BITS)-1:0]   word_select,  // the same, one-hot: the bits that are read precede G's adders
    input  wire                        write,
    input  wire                        whole,
    input  wire [2*BITS-1:0]           in,
    input  wire                        flip,
    input  wire [FLIPS*(STAGES+1)-1:0] flips,
    output wire [LANES-1:0]            child
);
    wire [STAGES*LANES-1:0] children;
    wire                    unused = &{1'b0, word_select};

    genvar s;
    generate
        for (s = 0; s < STAGES; s = s + 1) begin : bank
            wire              here = node[s];
            wire [(1<<s)-1:0] bits;
            wire [LANES-1:0]  read;
            beta_bank #(
                .LENGTH(1 << s), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS),
                .POSITION_BITS(STAGES - 1)
            ) store (
                .clk(clk), .write(write && here), .whole(whole), .word(word), .in(in), .flip(flip && here),
                .flips(flips), .bits(bits));
            if ((1 << s) > LANES) begin : many_words
                localparam WORDS = (1 << s) / LANES;
                multiplexer #(.INPUTS(WORDS), .WIDTH(LANES)) reader (.select(word_select[WORDS-1:0]), .in(bits), .out(read));
            end else begin : one_word
                word_reader #(.SIZE(1 << s), .WIDTH(LANES)) reader (.all(bits), .word(1'b0), .out(read));
            end
            assign children[s*LANES +: LANES] = read;
        end
    endgenerate

    multiplexer #(.INPUTS(STAGES), .WIDTH(LANES)) by_stage (.select(node[STAGES:1]), .in(children), .out(child));
endmodule
