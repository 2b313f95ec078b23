// The root's LLRs. They are written a group at a time, and read as words: LANES from each half.
// If BUFFERED, the groups go to an input buffer, so that the next frame can arrive while this one is read.
module channel_ram #(
    parameter N = 32,
    parameter GROUP = 32,
    parameter LANES = 8,
    parameter QC = 5,
    parameter WORD_BITS = 1,
    parameter BUFFERED = 0
) (
    input  wire                 clk,
    input  wire [N/GROUP-1:0]   write,
    input  wire [GROUP*QC-1:0]  llrs,
    input  wire                 copy,  // from the input buffer, as it was before any write in this cycle
    input  wire [WORD_BITS-1:0] word,
    output wire [LANES*QC-1:0]  a,
    output wire [LANES*QC-1:0]  b
);
    reg  [N*QC-1:0] loaded;
    wire [N*QC-1:0] frame;

    genvar i;
    generate
        for (i = 0; i < N / GROUP; i = i + 1) begin : group
            always @(posedge clk) if (write[i]) loaded[i*GROUP*QC +: GROUP*QC] <= llrs;
        end
        if (BUFFERED != 0) begin : buffered
            reg [N*QC-1:0] copied;
            always @(posedge clk) if (copy) copied <= loaded;
            assign frame = copied;
        end else begin : direct
            wire unused = copy;
            assign frame = loaded;
        end
    endgenerate

    word_reader #(.SIZE(N / 2 * QC), .WIDTH(LANES * QC), .WORD_BITS(WORD_BITS)) first (
        .all(frame[0 +: N/2*QC]), .word(word), .out(a));
    word_reader #(.SIZE(N / 2 * QC), .WIDTH(LANES * QC), .WORD_BITS(WORD_BITS)) second (
        .all(frame[N/2*QC +: N/2*QC]), .word(word), .out(b));
endmodule
