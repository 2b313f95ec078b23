// The bits of one side's children, left or right, at each stage below the root.
// A node writes its own stage, and reads a word of the stage below without a clock.
module beta_ram #(
    parameter STAGES = 4,
    parameter LANES = 8,
    parameter BITS = 8,
    parameter STAGE_BITS = 3,
    parameter WORD_BITS = 1,
    parameter FLIPS = 1
) (
    input  wire                        clk,
    input  wire [STAGE_BITS-1:0]       stage,
    input  wire [WORD_BITS-1:0]        word,
    input  wire                        write,
    input  wire                        whole,
    input  wire [2*BITS-1:0]           in,
    input  wire                        flip,
    input  wire [FLIPS*(STAGES+1)-1:0] flips,
    output wire [LANES-1:0]            child
);
    wire [LANES-1:0] children [0:STAGES];

    genvar s;
    generate
        for (s = 0; s < STAGES; s = s + 1) begin : bank
            localparam STAGE = s;
            wire              here = stage == STAGE[STAGE_BITS-1:0];
            wire [(1<<s)-1:0] bits;
            wire [LANES-1:0]  read;
            beta_bank #(
                .LENGTH(1 << s), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS),
                .POSITION_BITS(STAGES - 1)
            ) node (
                .clk(clk), .write(write && here), .whole(whole), .word(word), .in(in), .flip(flip && here),
                .flips(flips), .bits(bits));
            word_reader #(.SIZE(1 << s), .WIDTH(LANES), .WORD_BITS(WORD_BITS)) reader (.all(bits), .word(word), .out(read));
            assign children[s+1] = read;
        end
    endgenerate

    assign children[0] = 0;
    assign child = children[stage];
endmodule
