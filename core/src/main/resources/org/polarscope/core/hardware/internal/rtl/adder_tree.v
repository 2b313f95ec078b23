// The exact sum of COUNT signed values, in a balanced tree. COUNT is a power of two.
module adder_tree #(
    parameter COUNT = 4,
    parameter Q = 6
) (
    input  wire [COUNT*Q-1:0]         terms,
    output wire [Q+$clog2(COUNT)-1:0] sum
);
    localparam LEVELS = $clog2(COUNT);

    genvar l;
    generate
        for (l = 0; l <= LEVELS; l = l + 1) begin : level
            localparam W = Q + l;
            wire [(COUNT>>l)*W-1:0] sums;
            if (l == 0) begin : leaves
                assign sums = terms;
            end else begin : adders
                function [(COUNT>>l)*W-1:0] pairs(input [2*(COUNT>>l)*(W-1)-1:0] below);
                    integer i;
                    reg [W-2:0] x, y;
                    for (i = 0; i < COUNT >> l; i = i + 1) begin
                        {y, x} = below[2*i*(W-1) +: 2*(W-1)];
                        pairs[i*W +: W] = {x[W-2], x} + {y[W-2], y};
                    end
                endfunction
                assign sums = pairs(level[l-1].sums);
            end
        end
    endgenerate

    assign sum = level[LEVELS].sums;
endmodule
