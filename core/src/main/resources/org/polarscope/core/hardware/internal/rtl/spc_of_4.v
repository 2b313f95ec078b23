// An SPC of 4 bits, with its six comparisons side by side. The lowest index wins a tie.
module spc_of_4 #(
    parameter Q = 6
) (
    input  wire [4*Q-1:0] llrs,
    output wire [3:0]     bits
);
    wire [Q-2:0] m0, m1, m2, m3;
    wire [3:0]   signs;
    wire [3:0]   weakest = {
        m3 < m0 && m3 < m1 && m3 < m2,
        m2 < m0 && m2 < m1 && !(m3 < m2),
        m1 < m0 && !(m2 < m1) && !(m3 < m1),
        !(m1 < m0) && !(m2 < m0) && !(m3 < m0)};

    magnitude #(.LANES(4), .Q(Q)) magnitudes (.llrs(llrs), .sizes({m3, m2, m1, m0}));
    sign #(.LANES(4), .Q(Q)) decide (.llrs(llrs), .bits(signs));
    assign bits = ^signs ? signs ^ weakest : signs;
endmodule
