// Checks what is loaded: it drops an address beyond the frame, and brings the one code outside the symmetric range,
// the most negative, into it.
module channel_loader #(
    parameter N = 32,
    parameter GROUP = 32,  // LLRs of a load that count
    parameter QC = 5
) (
    input  wire                load,
    input  wire [15:0]         load_address,
    input  wire [32*QC-1:0]    load_llrs,
    output wire [N/GROUP-1:0]  write,  // one-hot, by group
    output wire [GROUP*QC-1:0] llrs
);
    wire [N/GROUP-1:0] request = load ? 1 : 0;
    wire               unused = &{1'b0, load_llrs};

    function [GROUP*QC-1:0] symmetric(input [GROUP*QC-1:0] x);
        integer i;
        begin
            symmetric = x;
            for (i = 0; i < GROUP; i = i + 1) if (x[i*QC + QC - 1] && x[i*QC +: QC-1] == 0) symmetric[i*QC] = 1'b1;
        end
    endfunction

    assign write = request << load_address;
    assign llrs = symmetric(load_llrs[GROUP*QC-1:0]);
endmodule
