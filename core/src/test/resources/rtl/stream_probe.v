// Drives polar_stream from a script, with random stalls on both sides, and prints every word that leaves. A line of the
// script is an action and two values: 0 sends a word with its tlast, 1 writes an instruction, 2 waits until so many
// words have left since the last reset, and 3 resets after so many cycles.
module stream_probe;
    parameter QC = 5, ADDRESS_BITS = 5, INSTRUCTION_BITS = 8, SOURCE_STALLS = 0, SINK_STALLS = 0;

    reg clk = 0, rst = 1, program_write = 0, s_valid = 0, s_last = 0, m_ready = 0;
    reg [32*QC-1:0] s_data, first, second;
    reg [ADDRESS_BITS-1:0] program_address;
    reg [INSTRUCTION_BITS-1:0] program_word;
    wire s_ready, m_valid, m_last;
    wire [31:0] m_data;

    polar_stream s (
        .clk(clk), .rst(rst), .program_write(program_write), .program_address(program_address), .program_word(program_word),
        .s_axis_tdata(s_data), .s_axis_tvalid(s_valid), .s_axis_tlast(s_last), .s_axis_tready(s_ready),
        .m_axis_tdata(m_data), .m_axis_tvalid(m_valid), .m_axis_tlast(m_last), .m_axis_tready(m_ready));

    integer script, action, seed = 1, cycle = 0, left = 0, quiet = 0;
    reg taken, stalled = 0;
    reg [32:0] offered;

    // A sink that stalls at all also waits for tvalid, as AXI4-Stream allows.
    task tick;
        begin
            m_ready = {$random(seed)} % 100 >= SINK_STALLS && (SINK_STALLS == 0 || m_valid);
            #4 taken = s_valid && s_ready;
            if (stalled && (m_valid !== 1'b1 || {m_last, m_data} !== offered)) $display("a stalled word changed");
            if (!rst && ^{m_valid, s_ready} === 1'bx) $display("a handshake is unknown");
            stalled = m_valid === 1'b1 && !m_ready && !rst;
            offered = {m_last, m_data};
            quiet = taken || program_write || rst ? 0 : quiet + 1;
            if (!rst && m_valid && m_ready) begin
                $display("%0d %b %b", cycle, m_last, m_data);
                left = left + 1;
                quiet = 0;
            end
            if (quiet > 5000) begin
                $display("the stream hangs");
                $finish;
            end
            #1 clk = 1;
            #5 clk = 0;
            cycle = cycle + 1;
        end
    endtask

    initial begin
        script = $fopen("script.txt", "r");
        tick;
        rst = 0;
        while ($fscanf(script, "%d %h %h", action, first, second) == 3) begin
            case (action)
                0: begin
                    while ({$random(seed)} % 100 < SOURCE_STALLS) tick;
                    {s_valid, s_data, s_last} = {1'b1, first, second[0]};
                    tick;
                    while (!taken) tick;
                    {s_valid, s_data, s_last} = {1'b0, {32*QC+1{1'bx}}};
                end
                1: begin
                    {program_write, program_address, program_word} =
                        {1'b1, first[ADDRESS_BITS-1:0], second[INSTRUCTION_BITS-1:0]};
                    tick;
                    program_write = 0;
                end
                2: while (left < first) tick;
                default: begin
                    repeat (first[31:0]) tick;
                    rst = 1;
                    tick;
                    rst = 0;
                    left = 0;
                    $display("reset");
                end
            endcase
        end
        $finish;
    end
endmodule
