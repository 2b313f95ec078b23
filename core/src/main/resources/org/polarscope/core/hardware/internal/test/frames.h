// The frames that Polarscope simulates, to the bit: a uniformly random codeword, and its quantised LLRs.
// Compile with -ffp-contract=off, since a fused multiply-add would round differently.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

enum class Channel { awgn, bec, bsc };

constexpr int N = <%n%>;
constexpr int K = <%k%>;
constexpr int QC = <%qc%>;
constexpr int QF = <%qf%>;
constexpr Channel CHANNEL = Channel::<%channel%>;
// Whether the data is at the information positions of the codeword, and not those of u.
constexpr bool SYSTEMATIC = <%systematic%>;
// 1 for an information bit of u, from bit 0.
constexpr char INFORMATION[] =
<%#information%>
    "<%.%>"
<%/information%>
    ;

using Bits = std::array<uint8_t, N>;

struct Frame {
    Bits sent;
    std::array<int, N> llrs;  // in steps of 2^-QF
};

// From u to the codeword, or back.
inline Bits polar_transform(Bits bits) {
    for (int half = 1; half < N; half *= 2) {
        for (int i = 0; i < N; i++) {
            if ((i & half) == 0) bits[i] ^= bits[i + half];
        }
    }
    return bits;
}

// Blackman and Vigna's xoshiro128++. Each frame takes its state from two outputs of SplitMix64.
class Random {
public:
    Random(uint64_t seed, uint64_t frame) {
        for (int i = 0; i < 2; i++) {
            uint64_t output = mix(mix(seed) + (2 * frame + 1 + i) * 0x9e3779b97f4a7c15u);
            state[2 * i] = uint32_t(output);
            state[2 * i + 1] = uint32_t(output >> 32);
        }
    }

    uint32_t next() {
        uint32_t result = rotate(state[0] + state[3], 7) + state[0];
        uint32_t shifted = state[1] << 9;
        state[2] ^= state[0];
        state[3] ^= state[1];
        state[1] ^= state[2];
        state[0] ^= state[3];
        state[2] ^= shifted;
        state[3] = rotate(state[3], 11);
        return result;
    }

private:
    uint32_t state[4];

    static uint32_t rotate(uint32_t word, int by) { return word << by | word >> (32 - by); }

    static uint64_t mix(uint64_t z) {
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
        z = (z ^ z >> 27) * 0x94d049bb133111ebu;
        return z ^ z >> 31;
    }
};

// Box and Muller's two normal variates from two random words, with polynomials for ln, sin and cos. The second word's
// low 8 bits refine the radius, the next one picks a half plane, and the rest are the angle.
inline std::array<float, 2> normal_pair(uint32_t first, uint32_t second) {
    constexpr int32_t SQRT_HALF_BITS = 0x3f3504f3;
    float uniform = float(first >> 1) + float((second & 0xff) << 1 | 1) / 512;
    int32_t bits;
    std::memcpy(&bits, &uniform, sizeof bits);
    bits -= SQRT_HALF_BITS;
    float exponent = float((bits >> 23) - 31);
    bits = (bits & 0x007fffff) + SQRT_HALF_BITS;
    float mantissa;
    std::memcpy(&mantissa, &bits, sizeof bits);

    float f = mantissa - 1;
    float f2 = f * f;
    float low = (f * 1.0000175f - 2.000002f) + (f * 0.49840674f - 0.66627127f) * f2;
    float high = (f * 0.3714768f - 0.41050887f) + f2 * -0.23315613f;
    float radius = std::sqrt((exponent * -1.3862944f + low * f) + high * (f2 * f2 * f));
    if (second & 0x100) radius = -radius;

    float t = float(int32_t(second & 0xfffffe00)) / 2147483648.0f;
    float s = t * t;
    float cosine = ((s * -0.019092757f + 0.25257578f) * s - 1.2334828f) * s + 0.9999932f;
    float sine = (((s * -0.004370586f + 0.079500005f) * s - 0.6459257f) * s + 1.5707952f) * t;
    return {cosine * radius, sine * radius};
}

// The frames at one level, which is Eb/N0 in dB, or the probability of an erasure or a crossover.
class Frames {
public:
    Frames(double level, uint64_t seed) : seed(seed) {
        if (CHANNEL == Channel::awgn) {
            double sigma = std::sqrt(N / (2.0 * K * std::pow(10, level / 10)));
            mean = float(2 / (sigma * sigma));
            deviation = float(2 / sigma);
        } else {
            threshold = uint32_t(std::llround(std::ldexp(level, 31)));
            intact = CHANNEL == Channel::bec || level == 0 ? LIMIT : quantise(crossover_llr(level));
            damaged = CHANNEL == Channel::bec ? 0 : -intact;
        }
    }

    Frame draw(uint64_t index) const {
        Random random(seed, index);
        Bits u;
        uint32_t word = 0;
        for (int i = 0; i < N; i++) {
            word = i % 32 == 0 ? random.next() : word >> 1;
            u[i] = INFORMATION[i] == '1' ? word & 1 : 0;
        }
        Frame frame;
        frame.sent = polar_transform(u);
        for (int i = 0; i < N; i += 2) {
            uint32_t first = random.next();
            uint32_t second = random.next();
            std::array<int, 2> llrs = llrs_of_zeros(first, second);
            for (int j = 0; j < 2; j++) frame.llrs[i + j] = frame.sent[i + j] ? -llrs[j] : llrs[j];
        }
        return frame;
    }

private:
    static constexpr int LIMIT = (1 << (QC - 1)) - 1;

    uint64_t seed;
    // On AWGN, of the LLR of a 0.
    float mean = 0, deviation = 0;
    // On the other channels, a bit is damaged if 31 random bits are under the threshold. These are the LLRs of a 0.
    uint32_t threshold = 0;
    int intact = 0, damaged = 0;

    std::array<int, 2> llrs_of_zeros(uint32_t first, uint32_t second) const {
        if (CHANNEL == Channel::awgn) {
            std::array<float, 2> z = normal_pair(first, second);
            return {quantise(z[0] * deviation + mean), quantise(z[1] * deviation + mean)};
        }
        return {(first >> 1) < threshold ? damaged : intact, (second >> 1) < threshold ? damaged : intact};
    }

    // Rounds half to even, then clamps.
    static int quantise(double llr) {
        return int(std::max<double>(-LIMIT, std::min<double>(LIMIT, std::rint(llr * (1 << QF)))));
    }

    // ln((1 - p) / p), cut to so few digits that a sum of N of them is exact in a float.
    static double crossover_llr(double p) {
        double llr = std::log1p(-p) - std::log(p);
        if (llr == 0) return 0;
        int shift = 23 - std::ilogb(N) - std::ilogb(llr);
        return std::ldexp(std::rint(std::ldexp(llr, shift)), -shift);
    }
};
