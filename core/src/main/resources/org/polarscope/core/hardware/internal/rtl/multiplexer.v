// A multiplexer with a one-hot select. Input 0 is in the low bits, and no select gives zeros.
module multiplexer #(
    parameter INPUTS = 2,
    parameter WIDTH = 1
) (
    input  wire [INPUTS-1:0]       select,
    input  wire [INPUTS*WIDTH-1:0] in,
    output wire [WIDTH-1:0]        out
);
    function [WIDTH-1:0] chosen(input [INPUTS-1:0] hot, input [INPUTS*WIDTH-1:0] all);
        integer i;
        begin
            chosen = 0;
            for (i = 0; i < INPUTS; i = i + 1) chosen = chosen | (hot[i] ? all[i*WIDTH +: WIDTH] : 0);
        end
    endfunction

    assign out = chosen(select, in);
endmodule
