// The decoder behind AXI4-Stream, with the paper's two buffers: one frame arrives and the one before leaves while a
// third is decoded. A frame ends at tlast or at its N-th LLR, whichever comes first. README.md describes the ports.
module polar_stream #(
    parameter PROGRAM = "program.hex"
) (
    input  wire clk,
    input  wire rst,
    input  wire program_write,
    input  wire [<%addressBits%>-1:0] program_address,
    input  wire [<%instructionBits%>-1:0] program_word,
    input  wire [32*<%qc%>-1:0] s_axis_tdata,
    input  wire s_axis_tvalid,
    input  wire s_axis_tlast,
    output wire s_axis_tready,
    output wire [31:0] m_axis_tdata,
    output wire m_axis_tvalid,
    output wire m_axis_tlast,
    input  wire m_axis_tready
);
    localparam N = <%n%>;
    localparam WORDS = (N + 31) / 32;
    localparam COUNT_BITS = WORDS > 1 ? $clog2(WORDS) : 1;
    localparam LAST = WORDS - 1;

    reg [COUNT_BITS-1:0] address;
    reg padding;  // tlast came early, so the rest of the frame is being filled with LLRs of 0
    reg full;     // the input buffer holds a whole frame
    reg holding;  // the decoder has a frame, finished or not

    wire         done;
    wire [N-1:0] codeword;

    // None of these reads a port, so no path leads from one side's handshake to the other's.
    wire unload = holding && done && !m_axis_tvalid;
    wire start = full && (!holding || unload);
    wire last_word = address == LAST[COUNT_BITS-1:0];

    assign s_axis_tready = !rst && !padding && (!full || start);
    wire load = padding || (s_axis_tvalid && s_axis_tready);

    always @(posedge clk) begin
        if (rst || (load && last_word)) begin
            address <= 0;
            padding <= 1'b0;
        end else if (load) begin
            address <= address + 1'b1;
            padding <= padding || s_axis_tlast;
        end
        full <= !rst && ((load && last_word) || (full && !start));
        holding <= !rst && (start || (holding && !unload));
    end

    polar_decoder #(.PROGRAM(PROGRAM), .BUFFERED(1)) decoder (
        .clk(clk), .rst(rst),
        .load(load), .load_address({{(16-COUNT_BITS){1'b0}}, address}),
        .load_llrs(padding ? {32*<%qc%>{1'b0}} : s_axis_tdata),
        .program_write(program_write), .program_address(program_address), .program_word(program_word),
        .start(start), .done(done), .codeword(codeword));

    output_buffer #(.N(N), .WORDS(WORDS), .COUNT_BITS(COUNT_BITS)) output_buffer (
        .clk(clk), .rst(rst), .write(unload), .codeword(codeword),
        .data(m_axis_tdata), .valid(m_axis_tvalid), .last(m_axis_tlast), .ready(m_axis_tready));
endmodule
