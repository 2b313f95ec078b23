// The program. A read takes one cycle. If the same edge writes that address, the read gives the new word: it comes from
// a register beside the RAM, so that it does not matter what a device's RAM does on such a collision.
module instruction_ram #(
    parameter WIDTH = 8,
    parameter DEPTH = 2,
    parameter FILE = "program.hex"  // "" if the program is only ever written through the port
) (
    input  wire                     clk,
    input  wire                     write,
    input  wire [$clog2(DEPTH)-1:0] write_address,
    input  wire [WIDTH-1:0]         write_word,
    input  wire [$clog2(DEPTH)-1:0] read_address,
    output wire [WIDTH-1:0]         instruction
);
    // The attribute tells Yosys that a collision needs no logic of its own.
    (* no_rw_check *)
    reg [WIDTH-1:0] words [0:DEPTH-1];
    reg [WIDTH-1:0] read, written;
    reg             collided;

    generate
        if (FILE != "") begin : from_file
            initial $readmemh(FILE, words);

            // A simulator only warns of a missing file, and runs on.
`ifndef SYNTHESIS
            integer file;
            initial begin
                file = $fopen(FILE, "r");
                if (file == 0) begin
                    $display("FAIL: cannot open the program %0s. Set the parameter PROGRAM to its path.", FILE);
                    $stop;
                    $finish;
                end else begin
                    $fclose(file);
                end
            end
`endif
        end
    endgenerate

    always @(posedge clk) begin
        if (write) words[write_address] <= write_word;
        read <= words[read_address];
        written <= write_word;
        collided <= write && write_address == read_address;
    end

    assign instruction = collided ? written : read;
endmodule
