// The SystemC bench: clocks and a stimulus, the host, a wire for each pin, and the panel.
#ifndef SYSTEMC_BOARD_H
#define SYSTEMC_BOARD_H

#include <deque>
#include <memory>
#include <systemc>
#include <vector>

extern "C" {
#include "bench/systemc/kernel_abi.h"
}

namespace bench
{

using namespace sc_core;
using sc_dt::sc_logic;

// The resolution is 1 ps.
inline int64_t now_ps()
{
    return static_cast<int64_t>(sc_time_stamp().value());
}

inline void notify_at(sc_event &event, int64_t time_ps)
{
    if (time_ps != KERNEL_NO_EVENT) {
        event.notify(sc_time::from_value(static_cast<uint64_t>(time_ps - now_ps())));
    }
}

inline sc_logic logic_at(const sample &pins, unsigned bit)
{
    static constexpr sc_dt::sc_logic_value_t BY_UNKNOWN_AND_LEVEL[2][2] = {
        {sc_dt::Log_0, sc_dt::Log_1}, {sc_dt::Log_X, sc_dt::Log_Z}};

    return BY_UNKNOWN_AND_LEVEL[pins.unknown >> bit & 1][pins.level >> bit & 1];
}

inline void add_logic(sample &pins, unsigned bit, const sc_logic &logic)
{
    sc_dt::sc_logic_value_t value = logic.value();

    pins.level |= uint64_t{value == sc_dt::Log_1 || value == sc_dt::Log_Z} << bit;
    pins.unknown |= uint64_t{value == sc_dt::Log_X || value == sc_dt::Log_Z} << bit;
}

// An sc_clock has a whole number of picoseconds in its period, so it would drift at 25.175 MHz.
struct Clock : sc_module {
    SC_HAS_PROCESS(Clock);
    Clock(sc_module_name name, const kernel_client &client, size_t index)
        : sc_module(name), client(client), index(index)
    {
        SC_METHOD(toggle);
        sensitive << due;
        dont_initialize();
    }

    void start_of_simulation() override
    {
        notify_at(due, client.next_edge(client.context, index));
    }

    void toggle()
    {
        level.write(!level.read());
        notify_at(due, client.next_edge(client.context, index));
    }

    const kernel_client &client;
    size_t index;
    sc_signal<bool> level;
    sc_event due;
};

// Plays a batch of samples, and pauses the simulation for the next.
struct Stimulus : sc_module {
    SC_HAS_PROCESS(Stimulus);
    explicit Stimulus(sc_module_name name) : sc_module(name)
    {
        SC_METHOD(play);
        sensitive << due;
        dont_initialize();
    }

    void load(const sample *samples, size_t count)
    {
        next = samples;
        end = samples + count;
        notify_at(due, count ? next->time_ps : KERNEL_NO_EVENT);
    }

    void play()
    {
        latest = *next++;
        played.write(played.read() + 1);
        if (next == end) {
            sc_pause();
        } else {
            notify_at(due, next->time_ps);
        }
    }

    const sample *next = nullptr;
    const sample *end = nullptr;
    sample latest{};
    sc_signal<uint64_t> played;
    sc_event due;
};

// A transport delay: every edge arrives, however many are on their way.
struct Wire : sc_module {
    struct Edge {
        int64_t time_ps;
        sc_logic level;
    };

    SC_HAS_PROCESS(Wire);
    Wire(sc_module_name name, std::vector<sc_signal_inout_if<sc_logic> *> ends)
        : sc_module(name), ends(std::move(ends))
    {
        SC_METHOD(arrive);
        sensitive << due;
        dont_initialize();
    }

    void send(const sc_logic &level, int64_t arrival_ps)
    {
        if (edges.empty()) {
            notify_at(due, arrival_ps);
        }
        edges.push_back({arrival_ps, level});
    }

    void arrive()
    {
        for (auto *end : ends) {
            end->write(edges.front().level);
        }
        edges.pop_front();
        if (!edges.empty()) {
            notify_at(due, edges.front().time_ps);
        }
    }

    std::vector<sc_signal_inout_if<sc_logic> *> ends;
    std::deque<Edge> edges;
    sc_event due;
};

// What a data pin has beyond the others: both sides drive it, and each end resolves the two.
struct BusLine {
    sc_signal_resolved at_host;
    sc_signal_resolved at_panel;
    Wire back{sc_gen_unique_name("back"), {&at_host}};
    Wire answer{sc_gen_unique_name("answer"), {&at_panel}};
};

struct Pin {
    Pin(unsigned bit, bool is_two_way) : bit(bit), bus(is_two_way ? new BusLine : nullptr)
    {
        if (bus) {
            out.ends.push_back(&bus->at_panel);
        }
    }

    unsigned bit;
    sc_signal<sc_logic> arrived; // the host's drive alone, at the panel's end
    Wire out{sc_gen_unique_name("out"), {&arrived}};
    std::unique_ptr<BusLine> bus;
};

struct Board : sc_module {
    SC_HAS_PROCESS(Board);
    Board(sc_module_name name, const kernel_client &given) : sc_module(name), client(given)
    {
        for (size_t i = 0; i < client.clock_count; i++) {
            clocks.push_back(std::make_unique<Clock>(sc_gen_unique_name("clock"), client, i));
        }
        for (uint64_t left = client.wires; left; left &= left - 1) {
            unsigned bit = lowest_bit(left);

            pins.push_back(std::make_unique<Pin>(bit, client.two_way & BIT(bit)));
            by_bit[bit] = pins.back().get();
        }
        declare_host();
        declare_panel();
    }

    void declare_host()
    {
        SC_METHOD(host);
        sensitive << stimulus.played << host_due;
        for (const auto &clock : clocks) {
            sensitive << clock->level;
        }
        for (uint64_t left = client.two_way; left; left &= left - 1) {
            sensitive << by_bit[lowest_bit(left)]->bus->at_host;
        }
    }

    void declare_panel()
    {
        SC_METHOD(panel);
        dont_initialize();
        for (const auto &pin : pins) {
            sensitive << pin->arrived;
            if (pin->bus) {
                sensitive << pin->bus->at_panel;
            }
        }
        SC_METHOD(answer);
        dont_initialize();
        sensitive << answer_due;
    }

    void host()
    {
        instant inputs = {now_ps(), 0, stimulus.played.event() ? &stimulus.latest : nullptr, {}};
        sample outputs;

        for (size_t i = 0; i < clocks.size(); i++) {
            inputs.clocks |= uint64_t{clocks[i]->level.read()} << i;
        }
        for (uint64_t left = client.two_way; left; left &= left - 1) {
            add_logic(inputs.bus, lowest_bit(left), by_bit[lowest_bit(left)]->bus->at_host.read());
        }
        if (client.host(client.context, &inputs, &outputs)) {
            launch(outputs, inputs.time_ps);
        }
        notify_at(host_due, client.next_wake(client.context));
    }

    void launch(const sample &outputs, int64_t time_ps)
    {
        uint64_t changed = has_launched ? samples_differ(&outputs, &launched) : UINT64_MAX;

        for (uint64_t left = changed & client.wires; left; left &= left - 1) {
            Pin &pin = *by_bit[lowest_bit(left)];
            sc_logic level = logic_at(outputs, pin.bit);

            pin.out.send(level, client.arrival(client.context, pin.bit, time_ps));
            if (pin.bus) {
                pin.bus->at_host.write(level);
            }
        }
        launched = outputs;
        has_launched = true;
    }

    void panel()
    {
        sample seen = {now_ps(), 0, 0};

        for (const auto &pin : pins) {
            const sc_logic &drive = pin->arrived.read();
            bool is_resolved = pin->bus && drive.value() != sc_dt::Log_Z;

            add_logic(seen, pin->bit, is_resolved ? pin->bus->at_panel.read() : drive);
        }
        if (client.panel(client.context, &seen)) {
            notify_at(answer_due, seen.time_ps + 1);
        }
    }

    void answer()
    {
        sample drive;

        notify_at(answer_due, client.answer(client.context, now_ps(), &drive));
        for (uint64_t left = samples_differ(&drive, &answered) & client.two_way; left;
             left &= left - 1) {
            unsigned bit = lowest_bit(left);
            BusLine &bus = *by_bit[bit]->bus;

            bus.answer.send(logic_at(drive, bit), drive.time_ps + client.answer_ps);
            bus.back.send(logic_at(drive, bit), drive.time_ps + client.back_ps[bit]);
        }
        answered = drive;
    }

    kernel_client client;
    Stimulus stimulus{"stimulus"};
    std::vector<std::unique_ptr<Clock>> clocks;
    std::vector<std::unique_ptr<Pin>> pins;
    Pin *by_bit[KERNEL_WIRES] = {};
    bool has_launched = false;
    sample launched{};
    sample answered = {0, UINT64_MAX, UINT64_MAX};
    sc_event host_due;
    sc_event answer_due;
};

} // namespace bench

#endif
