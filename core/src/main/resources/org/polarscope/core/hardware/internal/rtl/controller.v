// Runs the program. An instruction reads its node a word a cycle, and then lets any pipeline behind it drain.
// While idle it fetches the first instruction, so that the first cycle after start does work.
module controller #(
    parameter STAGE_BITS = 3,
    parameter WORD_BITS = 1,
    parameter WORD_STAGE = 4,  // log2 P: the longest node that is one word
    parameter ADDRESS_BITS = 6
) (
    input  wire clk,
    input  wire rst,
    input  wire start,
    output reg  done,

    output wire [ADDRESS_BITS-1:0] fetch,
    input  wire [<%instructionBits%>-1:0] instruction,

    output wire [STAGE_BITS-1:0] stage,  // log2 of the node's length
    output wire                  right,  // whether the node is a right child
    output reg  [WORD_BITS-1:0]  word,
    output wire                  reading,
    output wire                  last_word,
    output wire                  one_word,

    // m0 is 1 for beta0 and m1 for G. The other two are one-hot.
    output reg m0_select,
    output reg m1_select,
    output reg [<%m2Inputs%>-1:0] m2_select,
    output reg [<%m3Inputs%>-1:0] m3_select,

    output wire alpha_write,
    output wire beta_write,
    output wire beta_whole,
    output wire beta_flip,
    output wire complete,
    input  wire stored
);
    localparam [<%opcodeBits%>-1:0]
<%#opcodes%>
        <%symbol%> = <%code%>,  // <%name%>
<%/opcodes%>
        OP_NOTHING = 0;  // the whole program of a code with no information bit

<%#m2%>
    localparam M2_<%symbol%> = <%index%>;
<%/m2%>
<%#m3%>
    localparam M3_<%symbol%> = <%index%>;
<%/m3%>

    // What an instruction writes: LLRs, bits word by word, bits at its end, or signs word by word and then flips.
    localparam [1:0] LLRS = 0, WORDS = 1, WHOLE = 2, SIGNS = 3;

    wire last;
    wire [<%opcodeBits%>-1:0] opcode;
    assign {last, right, stage, opcode} = instruction;

    reg [1:0] writes;
    reg [<%depthBits%>-1:0] depth;  // pipeline stages behind the last word

    always @* begin
        m0_select = 1'b0;
        m1_select = 1'b0;
        m2_select = 0;
        m3_select = 0;
        writes = WHOLE;
        depth = 0;
        case (opcode)
<%#opcodes%>
            <%symbol%>: begin
                writes = <%writes%>;
<%#readsLeft%>
                m0_select = 1'b1;
<%/readsLeft%>
<%#isG%>
                m1_select = 1'b1;
<%/isG%>
<%#m3Input%>
                m3_select[M3_<%m3Input%>] = 1'b1;
<%/m3Input%>
<%#m2Input%>
                m2_select[M2_<%m2Input%>] = <%#leftOnly%>!right<%/leftOnly%><%^leftOnly%>1'b1<%/leftOnly%>;
<%/m2Input%>
<%#depths%>
                if (stage >= <%from%>) depth = <%depth%>;
<%/depths%>
            end
<%/opcodes%>
            default: ;
        endcase
    end

    reg busy;     // from start until the codeword is stored
    reg running;  // an instruction is at work
    reg [ADDRESS_BITS-1:0] counter;
    reg [<%depthBits%>-1:0] drained;

    wire [STAGE_BITS-1:0] word_stages = one_word ? 0 : stage - WORD_STAGE[STAGE_BITS-1:0];
    wire accept = start && !busy;
    wire nothing = opcode == OP_NOTHING;
    wire finishing = running && last_word && drained == depth;
    wire by_word = writes == WORDS || (writes == SIGNS && !one_word);

    assign one_word = {1'b0, stage} <= WORD_STAGE[STAGE_BITS:0];
    assign last_word = word == ~({WORD_BITS{1'b1}} << word_stages);
    assign reading = running && drained == 0;
    assign complete = (finishing && last) || (accept && nothing);
    assign fetch = rst || !running || complete ? 0 : finishing ? counter + 1'b1 : counter;

    assign alpha_write = writes == LLRS && reading;
    assign beta_write = writes != LLRS && (by_word ? reading : finishing || complete);
    assign beta_whole = !by_word;
    assign beta_flip = writes == SIGNS && !one_word && finishing;

    always @(posedge clk) begin
        counter <= fetch;
        if (rst || !running || finishing) begin
            word <= 0;
            drained <= 0;
        end else if (last_word) begin
            drained <= drained + 1'b1;
        end else begin
            word <= word + 1'b1;
        end
        running <= !rst && (running || accept) && !complete;
        busy <= !rst && (busy || accept) && !stored;
        done <= !rst && (stored || (done && !accept));
    end
endmodule
