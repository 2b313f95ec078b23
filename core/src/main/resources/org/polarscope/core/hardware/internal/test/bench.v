// Decodes <%frames%> frames back to back, and checks each codeword and its latency. Run it from the folder above.
// Verilog-2005 cannot set an exit status, so a script must look for the line that starts with PASS.
// The code: <%name%>
module bench;
    localparam N = <%n%>;
    localparam QC = <%qc%>;
    localparam FRAMES = <%frames%>;
    localparam CYCLES = <%cycles%>;
    localparam LOADS = (N + 31) / 32;

    reg [32*QC-1:0] llrs [0:FRAMES*LOADS-1];
    reg [N-1:0]     codewords [0:FRAMES-1];

    reg             clk = 0, rst = 1, load = 0, start = 0;
    reg [15:0]      load_address = 0;
    reg [32*QC-1:0] load_llrs = 0;
    wire            done;
    wire [N-1:0]    codeword;

    polar_decoder decoder (
        .clk(clk), .rst(rst), .load(load), .load_address(load_address), .load_llrs(load_llrs),
        .program_write(1'b0), .program_address(<%addressBits%>'d0), .program_word(<%instructionBits%>'d0),
        .start(start), .done(done), .codeword(codeword));

    task tick;
        begin
            #5 clk = 1;
            #5 clk = 0;
        end
    endtask

    integer frame, i, cycles, failures;

    initial begin
        $readmemh("test/llrs.hex", llrs);
        $readmemh("test/codewords.hex", codewords);
        failures = 0;
        tick;
        rst = 0;
        for (frame = 0; frame < FRAMES; frame = frame + 1) begin
            load = 1;
            for (i = 0; i < LOADS; i = i + 1) begin
                load_address = i[15:0];
                load_llrs = llrs[frame*LOADS + i];
                tick;
            end
            load = 0;
            start = 1;
            tick;
            start = 0;
            for (cycles = 0; done !== 1'b1 && cycles < 2 * CYCLES + 10; cycles = cycles + 1) tick;
            if (cycles != CYCLES || codeword !== codewords[frame] || ^codewords[frame] === 1'bx) begin
                failures = failures + 1;
                $display("frame %0d: %0d cycles, expected %0d", frame, cycles, CYCLES);
                $display("  codeword %h\n  expected %h", codeword, codewords[frame]);
            end
        end
        if (failures != 0) $display("FAIL: %0d of %0d frames", failures, FRAMES);
        else $display("PASS: %0d frames, %0d cycles each", FRAMES, CYCLES);
`ifdef __ICARUS__
        // The standard has no way to set an exit status, so only Icarus Verilog sees this line.
        if (failures != 0) $finish_and_return(1);
`endif
        $finish;
    end
endmodule
