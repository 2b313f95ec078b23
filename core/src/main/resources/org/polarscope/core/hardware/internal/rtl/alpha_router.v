// Gives the processing unit the channel's LLRs at the root and the alpha-RAM's below it,
// and sends alpha' to the children's stage.
module alpha_router #(
    parameter STAGES = 4,
    parameter LANES = 8,
    parameter Q = 6,
    parameter QC = 5
) (
    input  wire [STAGES:1]       node,      // its stage, one-hot
    input  wire                  write,
    input  wire [2*LANES*QC-1:0] from_channel,
    input  wire [2*LANES*Q-1:0]  from_ram,  // zeros at the root
    output wire [2*LANES*Q-1:0]  alpha,
    output wire [STAGES-1:0]     write_stage
);
    function [2*LANES*Q-1:0] widened(input [2*LANES*QC-1:0] x);
        integer i;
        for (i = 0; i < 2 * LANES; i = i + 1) widened[i*Q +: Q] = {{(Q-QC+1){x[i*QC + QC - 1]}}, x[i*QC +: QC-1]};
    endfunction

    assign alpha = from_ram | (node[STAGES] ? widened(from_channel) : 0);
    assign write_stage = write ? node : 0;
endmodule
