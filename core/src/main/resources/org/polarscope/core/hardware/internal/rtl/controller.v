// Runs the program. An instruction reads its node a word a cycle, and then lets any pipeline behind it drain.
//
// The RAM holds out the next instruction while this one runs. It is decoded meanwhile, so that the datapath's controls
// come straight from registers. After the last instruction, and while idle, the next one is the program's first.
module controller #(
    parameter STAGES = 4,  // log2 N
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

    output reg  [STAGE_BITS-1:0] stage,  // log2 of the node's length
    output reg  [STAGES:0]       node,   // the same, one-hot
    output reg                   right,  // whether the node is a right child
    output reg  [WORD_BITS-1:0]  word,
    output reg  [(1<<WORD_BITS)-1:0] word_select,  // the same, one-hot
    output wire                  reading,
    output wire                  last_word,
    output reg                   one_word,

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

    // The next instruction

    wire next_last, next_right;
    wire [STAGE_BITS-1:0] next_stage;
    wire [<%opcodeBits%>-1:0] opcode;
    assign {next_last, next_right, next_stage, opcode} = instruction;

    wire next_one_word = {1'b0, next_stage} <= WORD_STAGE[STAGE_BITS:0];
    wire [STAGE_BITS-1:0] next_word_stages = next_one_word ? 0 : next_stage - WORD_STAGE[STAGE_BITS-1:0];

    reg next_m0_select, next_m1_select;
    reg [<%m2Inputs%>-1:0] next_m2_select;
    reg [<%m3Inputs%>-1:0] next_m3_select;
    reg [1:0] next_writes;
    reg [<%depthBits%>-1:0] next_depth;

    always @* begin
        next_m0_select = 1'b0;
        next_m1_select = 1'b0;
        next_m2_select = 0;
        next_m3_select = 0;
        next_writes = WHOLE;
        next_depth = 0;
        case (opcode)
<%#opcodes%>
            <%symbol%>: begin
                next_writes = <%writes%>;
<%#readsLeft%>
                next_m0_select = 1'b1;
<%/readsLeft%>
<%#isG%>
                next_m1_select = 1'b1;
<%/isG%>
<%#m3Input%>
                next_m3_select[M3_<%m3Input%>] = 1'b1;
<%/m3Input%>
<%#m2Input%>
                next_m2_select[M2_<%m2Input%>] = <%#leftOnly%>!next_right<%/leftOnly%><%^leftOnly%>1'b1<%/leftOnly%>;
<%/m2Input%>
<%#depths%>
                if (next_stage >= <%from%>) next_depth = <%depth%>;
<%/depths%>
            end
<%/opcodes%>
            default: ;
        endcase
    end

    // The instruction at work

    reg busy;     // from start until the codeword is stored
    reg running;  // an instruction is at work
    reg last;
    reg [1:0] writes;
    reg [WORD_BITS-1:0] final_word;
    reg [<%depthBits%>-1:0] depth, drained;  // pipeline stages behind the last word
    reg [ADDRESS_BITS-1:0] counter;  // the next instruction's address

    // No program begins with a word of zeros, so a RAM that was never filled ignores start.
    wire nothing = opcode == OP_NOTHING;
    wire accept = start && !busy && (next_last || !nothing);
    wire finishing = running && last_word && drained == depth;
    wire advance = running ? finishing && !last : accept && !nothing;
    wire by_word = writes == WORDS || (writes == SIGNS && !one_word);

    assign last_word = word == final_word;
    assign reading = running && drained == 0;
    assign complete = (finishing && last) || (accept && nothing);
    assign fetch = rst || (advance && next_last) ? 0 : counter + {{(ADDRESS_BITS-1){1'b0}}, advance};

    assign alpha_write = writes == LLRS && reading;
    assign beta_write = writes != LLRS && (by_word ? reading : finishing || complete);
    assign beta_whole = !by_word;
    assign beta_flip = writes == SIGNS && !one_word && finishing;

    always @(posedge clk) begin
        if (advance) begin
            {last, right, stage} <= {next_last, next_right, next_stage};
            node <= {{STAGES{1'b0}}, 1'b1} << next_stage;
            one_word <= next_one_word;
            final_word <= ~({WORD_BITS{1'b1}} << next_word_stages);
            {m0_select, m1_select} <= {next_m0_select, next_m1_select};
            {m2_select, m3_select} <= {next_m2_select, next_m3_select};
            writes <= next_writes;
            depth <= next_depth;
        end
        // While idle, the controls are ready to write a codeword of zeros, which OP_NOTHING does in the cycle of start.
        if (rst || (finishing && last)) begin
            right <= 1'b0;
            node <= {1'b1, {STAGES{1'b0}}};
            m2_select <= 0;
            writes <= WHOLE;
        end
    end

    always @(posedge clk) begin
        counter <= fetch;
        if (rst || !running || finishing) begin
            word <= 0;
            word_select <= 1;
            drained <= 0;
        end else if (last_word) begin
            drained <= drained + 1'b1;
        end else begin
            word <= word + 1'b1;
            word_select <= word_select << 1;
        end
        running <= !rst && (running || accept) && !complete;
        busy <= !rst && (busy || accept) && !stored;
        done <= !rst && (stored || (done && !accept));
    end
endmodule
