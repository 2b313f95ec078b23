// Collects the words of a block whose input is longer than one. The last word passes straight through.
module gather #(
    parameter WIDTH = 6,  // of a word
    parameter WORDS = 2
) (
    input  wire                   clk,
    input  wire                   last_word,
    input  wire [WIDTH-1:0]       in,
    output wire [WORDS*WIDTH-1:0] out
);
    reg [(WORDS-1)*WIDTH-1:0] earlier;

    assign out = {in, earlier};
    always @(posedge clk) if (!last_word) earlier <= out[WORDS*WIDTH-1:WIDTH];
endmodule
