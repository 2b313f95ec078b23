// STAGES registers in a row, or with none a wire.
module pipeline #(
    parameter WIDTH = 1,
    parameter STAGES = 1
) (
    input  wire             clk,
    input  wire [WIDTH-1:0] in,
    output wire [WIDTH-1:0] out
);
    generate
        if (STAGES == 0) begin : direct
            wire unused = clk;
            assign out = in;
        end else begin : registered
            reg  [STAGES*WIDTH-1:0]     held;
            wire [(STAGES+1)*WIDTH-1:0] line = {held, in};
            always @(posedge clk) held <= line[STAGES*WIDTH-1:0];
            assign out = line[STAGES*WIDTH +: WIDTH];
        end
    endgenerate
endmodule
