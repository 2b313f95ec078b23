# Run make from this folder. README.md describes the targets.

RTL =<%#modules%> rtl/<%.%>.v<%/modules%>
SEED = 1

# A low estimate of this design's logic cells, and the cells of an iCE40 HX8K.
LEAST_CELLS = <%leastCells%>
DEVICE_CELLS = 7680

.PHONY: simulate lint fits synthesise route clean
.DELETE_ON_ERROR:

simulate: build/bench.vvp
	vvp -n $< | tee build/bench.log
	@grep -q '^PASS' build/bench.log

lint:
	verilator --lint-only -Wall --top-module polar_decoder $(RTL)
	verilator --lint-only -Wall --top-module polar_stream $(RTL)

synthesise: build/ice40.json
	@grep SB_ build/cells.txt

# A missed clock constraint is reported as FAIL, beside the clock that was reached.
route: build/seed-$(SEED).asc
	@grep -E 'ICESTORM_(LC|RAM):' build/seed-$(SEED).log
	@grep 'Max frequency' build/seed-$(SEED).log | tail -n 1

clean:
	rm -rf build

fits:
	@if [ $(LEAST_CELLS) -gt $(DEVICE_CELLS) ]; then \
	    echo "Too large for the iCE40 HX8K: N = <%n%> with P = <%p%> needs over $(LEAST_CELLS) logic cells, and it has $(DEVICE_CELLS)." >&2; \
	    echo "Export a shorter code, or lower --parallelism or --quantization. N = 128 with P = 16 fits." >&2; \
	    exit 1; \
	fi

build/bench.vvp: test/bench.v $(RTL)
	@mkdir -p build
	iverilog -g2005 -s bench -o $@ $^

# -abc9 knows the delays of the carry chains, and the two placer options favour the longest paths over total wiring.
build/ice40.json: ice40/harness.v $(RTL) program.hex | fits
	@mkdir -p build
	yosys -q -l build/yosys.log -p 'read_verilog -defer $(filter %.v,$^)' \
	    -p 'synth_ice40 -abc9 -top harness -json $@; tee -o build/cells.txt stat'

build/seed-%.asc: build/ice40.json ice40/harness.pcf
	nextpnr-ice40 -q -l build/seed-$*.log --hx8k --package ct256 --json $< --pcf ice40/harness.pcf \
	    --placer-heap-timingweight 40 --placer-heap-critexp 4 --seed $* --timing-allow-fail --asc $@

.PHONY: error-rate
OPT_FAST = -O2

# Only the CSV goes to standard output.
error-rate: build/error_rate
	@$< $(ARGS)

build/error_rate: test/error_rate.cpp test/frames.h $(RTL)
	@mkdir -p build
	@echo "Compiling $@ with Verilator." >&2
	@verilator --cc --exe --build -O3 -CFLAGS -ffp-contract=off -MAKEFLAGS OPT_FAST=$(OPT_FAST) --top-module polar_decoder \
	    --Mdir build/verilator -o ../error_rate "$(CURDIR)/test/error_rate.cpp" $(RTL) > build/verilator.log
