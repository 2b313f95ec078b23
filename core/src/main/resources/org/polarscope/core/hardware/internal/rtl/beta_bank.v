// The bits of one node. The input has BITS lanes for each half, which repeat along a longer node.
// A write takes one word, LANES of each half, or else the whole node. A flip inverts single bits, even as they are written.
module beta_bank #(
    parameter LENGTH = 16,
    parameter LANES = 8,
    parameter BITS = 8,
    parameter WORD_BITS = 1,
    parameter FLIPS = 1,
    parameter POSITION_BITS = 3
) (
    input  wire                               clk,
    input  wire                               write,
    input  wire                               whole,
    input  wire [WORD_BITS-1:0]               word,
    input  wire [2*BITS-1:0]                  in,
    input  wire                               flip,
    input  wire [FLIPS*(POSITION_BITS+2)-1:0] flips,  // each {in the second half, in the first, position}
    output reg  [LENGTH-1:0]                  bits
);
    localparam HALF = LENGTH / 2;

    // A short node has no use for some inputs.
    wire unused = &{1'b0, whole, word, in, flip, flips};

    generate
        if (LENGTH == 1) begin : one_bit
            always @(posedge clk) if (write) bits <= in[0];
        end else if (HALF <= LANES) begin : one_word
            always @(posedge clk) if (write) bits <= {in[BITS +: HALF], in[0 +: HALF]};
        end else begin : many_words
            function [HALF-1:0] updated(input [HALF-1:0] old, input integer half);
                integer i;
                reg [HALF-1:0] one;
                begin
                    one = 1;
                    updated = old;
                    for (i = 0; i < HALF / LANES; i = i + 1)
                        if (write && (whole || word == i[WORD_BITS-1:0]))
                            updated[i*LANES +: LANES] = in[half*BITS + i*LANES%BITS +: LANES];
                    for (i = 0; i < FLIPS; i = i + 1)
                        if (flip && flips[i*(POSITION_BITS+2) + POSITION_BITS + half])
                            updated = updated ^ (one << flips[i*(POSITION_BITS+2) +: $clog2(HALF)]);
                end
            endfunction
            always @(posedge clk) if (write || flip) bits <= {updated(bits[LENGTH-1:HALF], 1), updated(bits[HALF-1:0], 0)};
        end
    endgenerate
endmodule
