// Decodes noisy frames with polar_decoder under Verilator, and prints the error rates as CSV. `make error-rate` builds
// and runs it, and README.md has its options.
#include <cerrno>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "Vpolar_decoder.h"
#include "frames.h"
#include "verilated.h"

namespace {

constexpr int CYCLES = <%cycles%>;
constexpr char LEVEL_HEADING[] = "<%levelHeading%>";
constexpr double LOWEST_LEVEL = <%lowestLevel%>;
constexpr double HIGHEST_LEVEL = <%highestLevel%>;
constexpr double DEFAULT_LEVEL = <%defaultLevel%>;
constexpr char USAGE[] = "Usage: error_rate [--frames F] [--errors E] [--seed S] [--failures FILE] [LEVEL...]";

[[noreturn]] void fail(const std::string& reason) {
    std::fprintf(stderr, "error_rate: %s\n", reason.c_str());
    std::exit(1);
}

// Verilator makes a port of up to 64 bits an integer, and a wider one an array of 32-bit words.
using Load = std::array<uint32_t, QC>;

inline void set_port(QData& port, const Load& words) { port = QData(words[1]) << 32 | words[0]; }

template <std::size_t WORDS>
void set_port(VlWide<WORDS>& port, const Load& words) {
    for (std::size_t i = 0; i < WORDS; i++) port[i] = words[i];
}

inline uint8_t port_bit(QData port, int i) { return port >> i & 1; }

template <std::size_t WORDS>
uint8_t port_bit(const VlWide<WORDS>& port, int i) {
    return port[i / 32] >> i % 32 & 1;
}

// The design, driven through its ports. It is reset once, and frames follow each other.
class Decoder {
public:
    Decoder() {
        top.load = top.start = top.program_write = 0;
        top.rst = 1;
        tick();
        top.rst = 0;
    }

    ~Decoder() { top.final(); }

    Bits decode(const Frame& frame) {
        top.load = 1;
        for (int first = 0; first < N; first += 32) {
            top.load_address = first / 32;
            set_port(top.load_llrs, packed(frame, first));
            tick();
        }
        top.load = 0;
        top.start = 1;
        tick();
        top.start = 0;
        int cycles = 0;
        for (; !top.done && cycles <= CYCLES; cycles++) tick();
        if (cycles != CYCLES) {
            fail("A frame did not take " + std::to_string(CYCLES) + " cycles. Is program.hex from this export?");
        }
        Bits codeword;
        for (int i = 0; i < N; i++) codeword[i] = port_bit(top.codeword, i);
        return codeword;
    }

private:
    VerilatedContext context;
    Vpolar_decoder top{&context};

    void tick() {
        top.clk = 0;
        top.eval();
        top.clk = 1;
        top.eval();
    }

    static Load packed(const Frame& frame, int first) {
        Load words{};
        for (int bit = 0; bit < (N < 32 ? N : 32) * QC; bit++) {
            words[bit / 32] |= (uint32_t(frame.llrs[first + bit / QC]) >> bit % QC & 1) << bit % 32;
        }
        return words;
    }
};

struct Options {
    int64_t frames = 10000;
    int64_t errors = INT64_MAX;
    int64_t seed = 1;
    std::string failures;
    std::vector<double> levels;
};

int64_t parse_integer(const std::string& flag, const std::string& text) {
    char* end;
    errno = 0;
    int64_t value = std::strtoll(text.c_str(), &end, 10);
    if (text.empty() || *end || errno) fail(flag + " takes a whole number, but is '" + text + "'.");
    return value;
}

double parse_level(const std::string& text) {
    char* end;
    double level = std::strtod(text.c_str(), &end);
    if (text.empty() || *end || !(level >= LOWEST_LEVEL && level <= HIGHEST_LEVEL)) {
        fail(std::string(LEVEL_HEADING) + " must be a number from <%lowestLevel%> to <%highestLevel%>, but is '" + text + "'.");
    }
    return level;
}

Options parse_options(int argc, char** argv) {
    Options options;
    for (int i = 1; i < argc; i++) {
        std::string word = argv[i];
        auto value = [&]() -> std::string {
            if (++i == argc) fail(word + " needs a value.\n" + USAGE);
            return argv[i];
        };
        if (word == "--frames") {
            options.frames = parse_integer(word, value());
        } else if (word == "--errors") {
            options.errors = parse_integer(word, value());
        } else if (word == "--seed") {
            options.seed = parse_integer(word, value());
        } else if (word == "--failures") {
            options.failures = value();
        } else if (word == "--help") {
            std::printf("%s\nA level is: %s\n", USAGE, LEVEL_HEADING);
            std::exit(0);
        } else if (word.compare(0, 2, "--") == 0) {
            fail("Unknown option " + word + ".\n" + USAGE);
        } else {
            options.levels.push_back(parse_level(word));
        }
    }
    if (options.frames < 1 || options.errors < 1) fail("--frames and --errors must be at least 1.");
    if (options.levels.empty()) options.levels.push_back(DEFAULT_LEVEL);
    return options;
}

int wrong_data_bits(const Bits& sent, const Bits& decoded) {
    Bits wrong;
    for (int i = 0; i < N; i++) wrong[i] = sent[i] ^ decoded[i];
    if (!SYSTEMATIC) wrong = polar_transform(wrong);
    int count = 0;
    for (int i = 0; i < N; i++) count += wrong[i] && INFORMATION[i] == '1';
    return count;
}

// Prints one row, and lists each frame that fails if there is a file for that.
void measure(Decoder& decoder, double level, const Options& options, std::FILE* failures) {
    Frames source(level, options.seed);
    int64_t frames = 0, frame_errors = 0, bit_errors = 0;
    for (; frames < options.frames && frame_errors < options.errors; frames++) {
        Frame frame = source.draw(frames);
        int wrong = wrong_data_bits(frame.sent, decoder.decode(frame));
        frame_errors += wrong > 0;
        bit_errors += wrong;
        if (wrong > 0 && failures) std::fprintf(failures, "%.15g,%" PRId64 ",%d\n", level, frames, wrong);
    }
    std::printf("%.15g,%" PRId64 ",%" PRId64 ",%" PRId64 ",%.6e,%.6e\n", level, frames, frame_errors, bit_errors,
                double(frame_errors) / frames, double(bit_errors) / frames / K);
    std::fflush(stdout);
}

}  // namespace

int main(int argc, char** argv) {
    Options options = parse_options(argc, argv);
    if (K == 0) fail("The code has no information bits, so it has no error rate.");
    std::FILE* program = std::fopen("program.hex", "r");
    if (!program) fail("There is no program.hex here. Run this from the export's folder.");
    std::fclose(program);
<%#outside%>
    std::fputs("error_rate: These are the rates of the (<%n%>, <%k%>) polar code alone, without <%.%>.\n", stderr);
<%/outside%>

    std::FILE* failures = nullptr;
    if (!options.failures.empty()) {
        failures = std::fopen(options.failures.c_str(), "w");
        if (!failures) fail("Cannot write " + options.failures + ": " + std::strerror(errno) + ".");
        std::fputs("level,frame,bit errors\n", failures);
    }
    Decoder decoder;
    std::printf("%s,frames,frame errors,bit errors,FER,BER\n", LEVEL_HEADING);
    for (double level : options.levels) measure(decoder, level, options, failures);
    if (failures && std::fclose(failures) != 0) fail("Cannot write " + options.failures + ".");
    return 0;
}
