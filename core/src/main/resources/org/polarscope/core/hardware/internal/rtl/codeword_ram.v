// The estimated codeword, behind OVERHEAD register stages. They take its write port off the processing unit's paths,
// so that it can be placed by whatever reads it. Decoding needs none of them.
module codeword_ram #(
    parameter N = 16,
    parameter LANES = 8,
    parameter BITS = 8,
    parameter WORD_BITS = 1,
    parameter FLIPS = 1,
    parameter OVERHEAD = 0
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire                           write,
    input  wire                           whole,
    input  wire [WORD_BITS-1:0]           word,
    input  wire [2*BITS-1:0]              in,
    input  wire                           flip,
    input  wire [FLIPS*($clog2(N)+1)-1:0] flips,
    input  wire                           complete,  // this is the frame's last write
    output wire                           stored,    // and it lands at this edge
    output wire [N-1:0]                   codeword
);
    localparam FLIP_BITS = FLIPS * ($clog2(N) + 1);

    wire                 late_write, late_whole, late_flip;
    wire [WORD_BITS-1:0] late_word;
    wire [2*BITS-1:0]    late_in;
    wire [FLIP_BITS-1:0] late_flips;

    pipeline #(.WIDTH(3 + WORD_BITS + 2 * BITS + FLIP_BITS), .STAGES(OVERHEAD)) write_port (
        .clk(clk),
        .in({write, whole, flip, word, in, flips}),
        .out({late_write, late_whole, late_flip, late_word, late_in, late_flips}));
    beta_bank #(
        .LENGTH(N), .LANES(LANES), .BITS(BITS), .WORD_BITS(WORD_BITS), .FLIPS(FLIPS), .POSITION_BITS($clog2(N) - 1)
    ) root (
        .clk(clk), .write(late_write), .whole(late_whole), .word(late_word), .in(late_in), .flip(late_flip),
        .flips(late_flips), .bits(codeword));

    generate
        if (OVERHEAD == 0) begin : direct
            wire unused = rst;
            assign stored = complete;
        end else begin : registered
            reg  [OVERHEAD-1:0] on_its_way;
            wire [OVERHEAD:0]   line = {on_its_way, complete};
            always @(posedge clk) on_its_way <= rst ? 0 : line[OVERHEAD-1:0];
            assign stored = line[OVERHEAD];
        end
    endgenerate
endmodule
