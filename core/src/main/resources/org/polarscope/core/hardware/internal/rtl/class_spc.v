// Type-III with 2 classes, and Type-IV with 4: an SPC on the positions that agree modulo CLASSES.
// Type-IV's classes share one parity, on which they vote in a pipeline stage of its own.
module class_spc #(
    parameter CLASSES = 2,
    parameter LANES = 8,
    parameter Q = 6,
    parameter LONGEST = 4,  // log2 of the longest class
    parameter [16*(LONGEST+1)-1:0] DEPTHS = 0,
    parameter STAGE_BITS = 3,
    parameter WORD_BITS = 1,
    parameter POSITION_BITS = 4
) (
    input  wire                                 clk,
    input  wire [STAGE_BITS-1:0]                stage,
    input  wire                                 reading,
    input  wire [WORD_BITS-1:0]                 word,
    input  wire                                 one_word,
    input  wire [LANES*Q-1:0]                   a,
    input  wire [LANES*Q-1:0]                   b,
    output wire [2*LANES-1:0]                   bits,
    output wire [CLASSES*(POSITION_BITS+2)-1:0] flips
);
    localparam SHIFT = $clog2(CLASSES);
    localparam PER_HALF = LANES > CLASSES ? LANES / CLASSES : 1;
    localparam TURNS = LANES < CLASSES ? CLASSES / LANES : 1;  // words that it takes to meet every class
    localparam LAST_TURN = TURNS - 1;
    localparam FLIP = POSITION_BITS + 2;

    wire [2*LANES-1:0]       signs;
    wire [2*LANES*(Q-1)-1:0] sizes;
    wire [CLASSES*Q-1:0]     votes;
    wire                     wanted;

    sign #(.LANES(2 * LANES), .Q(Q)) decide (.llrs({b, a}), .bits(signs));
    magnitude #(.LANES(2 * LANES), .Q(Q)) magnitudes (.llrs({b, a}), .sizes(sizes));

    // The halves alternate, so that a short node fills the lowest lanes. A key ends in its half, which settles ties.
    function [2*PER_HALF*(1+Q)-1:0] members(input [2*LANES-1:0] s, input [2*LANES*(Q-1)-1:0] m, input integer first);
        integer i;
        for (i = 0; i < 2 * PER_HALF; i = i + 1) begin
            members[i] = s[i%2*LANES + first + i/2*CLASSES];
            members[2*PER_HALF + i*Q +: Q] = {m[(i%2*LANES + first + i/2*CLASSES)*(Q-1) +: Q-1], i[0]};
        end
    endfunction

    function [2*LANES-1:0] flipped(input [2*LANES-1:0] s, input [CLASSES*FLIP-1:0] all);
        integer i;
        reg [LANES-1:0] first, second;
        begin
            flipped = s;
            for (i = 0; i < CLASSES; i = i + 1) begin
                first = all[i*FLIP + POSITION_BITS] ? 1 : 0;
                second = all[i*FLIP + POSITION_BITS + 1] ? 1 : 0;
                flipped = flipped ^ {second << all[i*FLIP +: POSITION_BITS], first << all[i*FLIP +: POSITION_BITS]};
            end
        end
    endfunction

    genvar c;
    generate
        for (c = 0; c < CLASSES; c = c + 1) begin : each_class
            localparam TURN = c / LANES;
            localparam CLASS = c;
            wire [2*PER_HALF-1:0]            class_signs;
            wire [2*PER_HALF*Q-1:0]          keys;
            wire                             parity_now, parity;
            wire [Q-1:0]                     least_now, least;
            wire [LONGEST-1:0]               weakest_now, weakest;
            wire [POSITION_BITS+LONGEST-1:0] row = {{POSITION_BITS{1'b0}}, weakest} >> 1 << SHIFT;
            wire                             wrong = parity != wanted;
            wire                             unused = &{1'b0, row, least[0]};

            assign {keys, class_signs} = members(signs, sizes, c % LANES);
            spc_search #(
                .LANES(2 * PER_HALF), .KEY(Q), .SHORTEST(3 - SHIFT), .LONGEST(LONGEST),
                .FIRST_MERGED(TURNS > 1 ? 1 : $clog2(PER_HALF) + 2),
                .DEPTHS(DEPTHS), .STAGE_BITS(STAGE_BITS), .WORD_BITS(WORD_BITS)
            ) search (
                .clk(clk), .length(stage - SHIFT[STAGE_BITS-1:0]),
                .valid(reading && (word & LAST_TURN[WORD_BITS-1:0]) == TURN[WORD_BITS-1:0]),
                .word(word >> $clog2(TURNS)), .signs(class_signs), .keys(keys),
                .parity(parity_now), .least(least_now), .weakest(weakest_now));
            pipeline #(.WIDTH(1 + Q + LONGEST), .STAGES(CLASSES == 4 ? 1 : 0)) before_vote (
                .clk(clk), .in({parity_now, least_now, weakest_now}), .out({parity, least, weakest}));

            // This is F across the class.
            assign votes[c*Q +: Q] = parity ? -{1'b0, least[Q-1:1]} : {1'b0, least[Q-1:1]};
            assign flips[c*FLIP +: FLIP] = {
                wrong && weakest[0], wrong && !weakest[0], row[POSITION_BITS-1:0] | CLASS[POSITION_BITS-1:0]};
        end

        if (CLASSES == 4) begin : vote
            wire [Q+1:0] sum;
            adder_tree #(.COUNT(4), .Q(Q)) count (.terms(votes), .sum(sum));
            sign #(.LANES(1), .Q(Q + 2)) result (.llrs(sum), .bits(wanted));
        end else begin : even
            wire unused = &{1'b0, votes};
            assign wanted = 1'b0;
        end
    endgenerate

    assign bits = one_word ? flipped(signs, flips) : signs;
endmodule
