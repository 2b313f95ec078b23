// The parity of an SPC code and its least reliable position, by one pipelined tree for every length.
//
// A code of 2^l bits fills the lowest lanes, and its answer is tapped at level l, after DEPTHS[l] registers.
// A code longer than a word streams through the whole tree, and the words' answers are merged behind it.
module spc_search #(
    parameter LANES = 8,
    parameter KEY = 5,           // bits of a reliability. The lowest index wins a tie
    parameter SHORTEST = 2,      // log2 of the shortest code
    parameter FIRST_TAPPED = SHORTEST,  // and of the shortest that is answered. Shorter ones give zeros
    parameter LONGEST = 4,       // and of the longest
    parameter FIRST_MERGED = 4,  // and of the shortest that takes several words
    parameter [16*(LONGEST+1)-1:0] DEPTHS = 0,
    parameter STAGE_BITS = 3,
    parameter WORD_BITS = 1
) (
    input  wire                  clk,
    input  wire [STAGE_BITS-1:0] length,  // log2
    input  wire                  valid,
    input  wire [WORD_BITS-1:0]  word,
    input  wire [LANES-1:0]      signs,
    input  wire [LANES*KEY-1:0]  keys,
    output wire                  parity,
    output wire [KEY-1:0]        least,
    output wire [LONGEST-1:0]    weakest
);
    localparam TREE = $clog2(LANES);
    localparam E = 1 + KEY + LONGEST;  // an entry: {parity, key, position}

    function integer depth(input integer log_length);
        depth = {16'd0, DEPTHS[16*log_length +: 16]};
    endfunction

    // The registers that every code of at least this length can afford.
    function integer shared_depth(input integer log_length);
        integer k;
        begin
            shared_depth = log_length == 0 ? 0 : depth(LONGEST);
            for (k = SHORTEST; k < LONGEST; k = k + 1)
                if (k >= log_length && depth(k) < shared_depth) shared_depth = depth(k);
        end
    endfunction

    function [E-1:0] weaker(input [E-1:0] early, input [E-1:0] late);
        weaker = {early[E-1] ^ late[E-1], late[LONGEST +: KEY] < early[LONGEST +: KEY] ? late[E-2:0] : early[E-2:0]};
    endfunction

    function [LANES*E-1:0] entries(input [LANES-1:0] s, input [LANES*KEY-1:0] k);
        integer i;
        for (i = 0; i < LANES; i = i + 1) entries[i*E +: E] = {s[i], k[i*KEY +: KEY], i[LONGEST-1:0]};
    endfunction

    // One more register goes before the merge if the merged codes can afford it.
    localparam AT_MERGE = shared_depth(FIRST_MERGED) > shared_depth(TREE) ? shared_depth(TREE) + 1 : shared_depth(TREE);

    wire [E-1:0] merged;
    wire [(LONGEST-SHORTEST+1)*E-1:0] answers;
    wire [LONGEST-SHORTEST:0] wanted;

    genvar l;
    generate
        for (l = 0; l <= TREE; l = l + 1) begin : level
            wire [(LANES>>l)*E-1:0] best;
            if (l == 0) begin : leaves
                assign best = entries(signs, keys);
            end else begin : comparators
                wire [2*(LANES>>l)*E-1:0] below;
                function [(LANES>>l)*E-1:0] pairs(input [2*(LANES>>l)*E-1:0] x);
                    integer i;
                    for (i = 0; i < LANES >> l; i = i + 1) pairs[i*E +: E] = weaker(x[2*i*E +: E], x[(2*i+1)*E +: E]);
                endfunction
                pipeline #(.WIDTH(2 * (LANES >> l) * E), .STAGES(shared_depth(l) - shared_depth(l - 1))) stage (
                    .clk(clk), .in(level[l-1].best), .out(below));
                assign best = pairs(below);
            end
        end

        if (FIRST_MERGED > LONGEST) begin : one_word
            wire unused = &{1'b0, valid, word, merged, AT_MERGE[0]};
            assign merged = 0;
        end else begin : merge
            wire                         arriving;
            wire [WORD_BITS-1:0]         number;
            wire [E-1:0]                 entry;
            wire [LONGEST+WORD_BITS-1:0] offset = {{LONGEST{1'b0}}, number} << TREE;
            wire [E-1:0]                 placed = entry | {{(1+KEY){1'b0}}, offset[LONGEST-1:0]};
            wire                         unused = &{1'b0, offset};
            reg  [E-1:0]                 so_far;

            pipeline #(.WIDTH(1 + WORD_BITS), .STAGES(AT_MERGE)) labels (
                .clk(clk), .in({valid, word}), .out({arriving, number}));
            pipeline #(.WIDTH(E), .STAGES(AT_MERGE - shared_depth(TREE))) stage (
                .clk(clk), .in(level[TREE].best), .out(entry));
            assign merged = !arriving ? so_far : number == 0 ? placed : weaker(so_far, placed);
            always @(posedge clk) so_far <= merged;
        end

        for (l = SHORTEST; l <= LONGEST; l = l + 1) begin : tap
            localparam LENGTH = l;
            assign wanted[l-SHORTEST] = l >= FIRST_TAPPED && length == LENGTH[STAGE_BITS-1:0];
            if (l < FIRST_MERGED) begin : from_tree
                pipeline #(.WIDTH(E), .STAGES(depth(l) - shared_depth(l))) stage (
                    .clk(clk), .in(level[l].best[E-1:0]), .out(answers[(l-SHORTEST)*E +: E]));
            end else begin : from_merge
                pipeline #(.WIDTH(E), .STAGES(depth(l) - AT_MERGE)) stage (
                    .clk(clk), .in(merged), .out(answers[(l-SHORTEST)*E +: E]));
            end
        end
    endgenerate

    multiplexer #(.INPUTS(LONGEST - SHORTEST + 1), .WIDTH(E)) by_length (
        .select(wanted), .in(answers), .out({parity, least, weakest}));
endmodule
