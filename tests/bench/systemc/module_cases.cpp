// Small platforms round panelsim_module, for test_module.sh. Each writes its report to run/.
//
// Usage: module_cases RESOLUTION_FS CASE [ARGUMENT]...
#include <panelsim_systemc.h>

#include <iostream>

using namespace sc_core;
using namespace sc_dt;

namespace
{

// Runs a function as a thread.
struct Script : sc_module {
    SC_HAS_PROCESS(Script);
    Script(sc_module_name name, std::function<void()> body) : sc_module(name), body(std::move(body))
    {
        SC_THREAD(run);
    }

    void run()
    {
        body();
    }

    std::function<void()> body;
};

int simulate(panelsim_module &lcd)
{
    panelsim_set_output(lcd.get(), "run");
    sc_start(1, SC_MS);
    std::cout << "ended at " << sc_time_stamp() << "\n";
    return lcd.finish();
}

// The raster of tests/run/dut/small.yaml, after 3 us of nonsense. Its signals are of every type.
int raster(const char *panel, const std::string &fault)
{
    sc_signal<bool> clock, hsync;
    sc_signal<sc_logic> vsync;
    sc_signal<uint32_t> enable;
    sc_signal<sc_lv<1>> red;
    sc_signal<sc_bv<1>> green;
    sc_signal<sc_uint<1>> blue;
    sc_signal<sc_uint<2>> wide;
    Script script("script", [&] {
        for (int i = 0; i < 300; i++) {
            clock = !clock;
            wait(10, SC_NS);
        }
        for (int cycle = 24 * 13;; cycle++) {
            int x = cycle % 24 - 4;
            int y = cycle / 24 % 14 - 3;

            clock = true;
            // A glitch of one delta cycle, which takes no time.
            hsync = !hsync;
            wait(SC_ZERO_TIME);
            hsync = x >= -2;
            vsync = sc_logic(y >= -2);
            enable = x >= 0 && x < 16 && y >= 0 && y < 8;
            red = fault == "x" && x == 5 ? "X" : fault == "z" && x == 5 ? "Z" : x & 1 ? "1" : "0";
            green = y & 1;
            blue = x > y;
            wait(550, SC_NS);
            clock = false;
            wait(450, SC_NS);
        }
    });
    panelsim_module lcd("lcd", panel);

    lcd.bind(fault == "name" ? "CLK" : "DCLK", clock);
    lcd.bind("HS", hsync);
    lcd.bind("VS", vsync);
    lcd.bind("DE", enable);
    lcd.bind("R", red);
    lcd.bind("G", green);
    if (fault == "width") {
        lcd.bind("B", wide);
    } else {
        lcd.bind("B", blue);
    }
    lcd.ignore_until(sc_time(fault == "early" ? 0 : 3, SC_US));
    lcd.stop_after(1);
    return simulate(lcd);
}

struct BusHost {
    sc_signal<bool> reset_n, write_n, read_n, address, enable;
    sc_signal<uint32_t> out, in;
    panelsim_bus<8> data;

    void drive(bool is_driving, int byte)
    {
        enable = is_driving;
        out = byte;
        data = is_driving ? sc_lv<8>(byte) : sc_lv<8>(SC_LOGIC_Z);
    }

    void write(bool is_data, int byte)
    {
        address = is_data;
        drive(true, byte);
        wait(10, SC_NS);
        std::cout << "driven " << data.read() << "\n";
        wait(290, SC_NS);
        write_n = false;
        wait(150, SC_NS);
        write_n = true;
        wait(150, SC_NS);
    }

    // Turns a tm9616 on, reads its status, and writes one byte.
    void run(double read_ns, double turnaround_ns)
    {
        write_n = true;
        read_n = true;
        wait(5, SC_US);
        reset_n = true;
        wait(5, SC_US);
        write(false, 0x20);
        write(false, 0x0C);
        drive(false, 0);
        wait(300, SC_NS);
        read_n = false;
        wait(read_ns, SC_NS);
        std::cout << "read " << data.read() << " " << std::hex << in.read() << std::dec << "\n";
        read_n = true;
        wait(turnaround_ns, SC_NS);
        write(true, 0x55);
    }
};

int bus(bool is_resolved, double read_ns, double turnaround_ns)
{
    BusHost host;
    Script script("script", [&] { host.run(read_ns, turnaround_ns); });
    panelsim_module lcd("lcd", "tm9616");

    lcd.bind("RESET", host.reset_n);
    lcd.bind("WR", host.write_n);
    lcd.bind("RD", host.read_n);
    lcd.bind("A0", host.address);
    if (is_resolved) {
        lcd.bind("D", host.data);
    } else {
        lcd.bind("D", host.out, host.enable, host.in);
    }
    return simulate(lcd);
}

} // namespace

int sc_main(int /*argc*/, char *argv[])
{
    std::string name = argv[2];

    sc_set_time_resolution(std::atof(argv[1]), SC_FS);
    return name == "raster" ? raster(argv[3], argv[4])
                            : bus(name == "resolved", std::atof(argv[3]), std::atof(argv[4]));
}
