// Holds a codeword while it leaves, 32 bits at a time. It may be written only when valid is low.
module output_buffer #(
    parameter N = 32,
    parameter WORDS = 1,
    parameter COUNT_BITS = 1
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         write,
    input  wire [N-1:0] codeword,
    output wire [31:0]  data,
    output reg          valid,
    output wire         last,
    input  wire         ready
);
    localparam LAST = WORDS - 1;

    reg [N-1:0]          bits;
    reg [COUNT_BITS-1:0] sent;

    always @(posedge clk) begin
        if (write) begin
            bits <= codeword;
            sent <= 0;
        end else if (valid && ready) begin
            bits <= bits >> 32;
            sent <= sent + 1'b1;
        end
        valid <= !rst && (write || (valid && !(ready && last)));
    end

    assign last = sent == LAST[COUNT_BITS-1:0];

    generate
        if (N < 32) begin : padded
            assign data = {{(32-N){1'b0}}, bits};
        end else begin : whole
            assign data = bits[31:0];
        end
    endgenerate
endmodule
