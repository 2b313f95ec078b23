// The program. Its output register is the instruction being run, and a word just written is read at once.
module instruction_ram #(
    parameter WIDTH = 8,
    parameter DEPTH = 2,
    parameter FILE = "program.hex"
) (
    input  wire                     clk,
    input  wire                     write,
    input  wire [$clog2(DEPTH)-1:0] write_address,
    input  wire [WIDTH-1:0]         write_word,
    input  wire [$clog2(DEPTH)-1:0] read_address,
    output wire [WIDTH-1:0]         instruction
);
    reg [WIDTH-1:0]         words [0:DEPTH-1];
    reg [$clog2(DEPTH)-1:0] address;

    initial $readmemh(FILE, words);

    always @(posedge clk) begin
        if (write) words[write_address] <= write_word;
        address <= read_address;
    end

    assign instruction = words[address];
endmodule
