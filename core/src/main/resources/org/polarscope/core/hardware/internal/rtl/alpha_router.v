// Gives the processing unit the channel's LLRs at the root and the alpha-RAM's below it,
// and sends alpha' to the children's stage.
module alpha_router #(
    parameter STAGES = 4,
    parameter LANES = 8,
    parameter Q = 6,
    parameter QC = 5,
    parameter STAGE_BITS = 3
) (
    input  wire [STAGE_BITS-1:0] stage,
    input  wire                  write,
    input  wire [2*LANES*QC-1:0] from_channel,
    input  wire [2*LANES*Q-1:0]  from_ram,
    output wire [2*LANES*Q-1:0]  alpha,
    output wire [STAGES-1:0]     write_stage
);
    wire [STAGES:0] request = write ? 1 : 0;
    wire            unused;

    function [2*LANES*Q-1:0] widened(input [2*LANES*QC-1:0] x);
        integer i;
        for (i = 0; i < 2 * LANES; i = i + 1) widened[i*Q +: Q] = {{(Q-QC+1){x[i*QC + QC - 1]}}, x[i*QC +: QC-1]};
    endfunction

    assign alpha = stage == STAGES[STAGE_BITS-1:0] ? widened(from_channel) : from_ram;
    assign {write_stage, unused} = request << stage;
endmodule
