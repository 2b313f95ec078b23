// Brings polar_decoder to five pins, so that it can be placed and routed: its ports outnumber any package's.
// Every input comes from a register and every output goes to one, as they would inside a larger design.
module harness (
    input  wire clk,
    input  wire serial_in,
    input  wire apply,    // lets the four control bits that were shifted in act, in the next cycle
    input  wire capture,  // copies done and the codeword, which then shift out, done first
    output wire serial_out
);
    localparam DATA = 16 + 32 * <%qc%> + <%addressBits%> + <%instructionBits%>;

    reg  [DATA+3:0] inputs;
    reg  [<%n%>:0] outputs;
    reg  rst, load, program_write, start;

    wire [15:0] load_address;
    wire [32*<%qc%>-1:0] load_llrs;
    wire [<%addressBits%>-1:0] program_address;
    wire [<%instructionBits%>-1:0] program_word;
    wire done;
    wire [<%n%>-1:0] codeword;

    always @(posedge clk) begin
        if (!apply) inputs <= {inputs[DATA+2:0], serial_in};
        {rst, load, program_write, start} <= apply ? inputs[DATA+3:DATA] : 4'b0000;
        outputs <= capture ? {codeword, done} : outputs >> 1;
    end

    assign {load_address, load_llrs, program_address, program_word} = inputs[DATA-1:0];
    assign serial_out = outputs[0];

    polar_decoder decoder (
        .clk(clk), .rst(rst), .load(load), .load_address(load_address), .load_llrs(load_llrs),
        .program_write(program_write), .program_address(program_address), .program_word(program_word),
        .start(start), .done(done), .codeword(codeword));
endmodule
