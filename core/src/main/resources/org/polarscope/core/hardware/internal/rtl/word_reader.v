// One word of a register, padded with zeros if the register is shorter than a word.
module word_reader #(
    parameter SIZE = 16,
    parameter WIDTH = 8,
    parameter WORD_BITS = 1
) (
    input  wire [SIZE-1:0]      all,
    input  wire [WORD_BITS-1:0] word,
    output wire [WIDTH-1:0]     out
);
    wire unused = &{1'b0, word};

    genvar i;
    generate
        if (SIZE < WIDTH) begin : padded
            wire [WIDTH-SIZE-1:0] zeros = 0;
            assign out = {zeros, all};
        end else if (SIZE == WIDTH) begin : whole
            assign out = all;
        end else begin : several
            wire [WIDTH-1:0] words [0:SIZE/WIDTH-1];
            for (i = 0; i < SIZE / WIDTH; i = i + 1) begin : each
                assign words[i] = all[i*WIDTH +: WIDTH];
            end
            assign out = words[word[$clog2(SIZE/WIDTH)-1:0]];
        end
    endgenerate
endmodule
