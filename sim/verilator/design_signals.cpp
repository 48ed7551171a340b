// Lists the signals that a design was Verilated to keep, for its waveform or a proof.
#include <string>

#include "verilated.h"
#include "verilated_syms.h"

extern "C" {
#include "design_abi.h"
}

namespace
{

// A longer array is a memory, which would swamp the dump.
constexpr size_t MAX_ELEMENTS = 32;

bool is_logic(const VerilatedVar &variable)
{
    return !variable.isParam() && variable.vltype() >= VLVT_UINT8 &&
           variable.vltype() <= VLVT_WDATA;
}

struct Range {
    int left;
    int right;
};

// Newer Verilators keep each packed dimension, and count the unpacked ones from 0.
template <class Variable>
auto packed_range(const Variable &variable, int /*preferred*/)
    -> decltype(variable.packedRanges(), Range{})
{
    const auto &ranges = variable.packedRanges();
    int bits = 1;

    if (ranges.size() == 1) {
        return {ranges[0].left(), ranges[0].right()};
    }
    for (const auto &range : ranges) {
        bits *= range.elements();
    }
    return {bits - 1, 0};
}

template <class Variable> Range packed_range(const Variable &variable, long /*otherwise*/)
{
    return {variable.left(0), variable.right(0)};
}

template <class Variable>
auto lowest_index(const Variable &variable, int /*preferred*/)
    -> decltype(variable.unpackedRanges(), 0)
{
    return variable.unpackedRanges()[0].low();
}

template <class Variable> int lowest_index(const Variable &variable, long /*otherwise*/)
{
    return variable.low(1);
}

// An array is listed whole, and then, if it is short, element by element.
void list_variable(const char *scope, const VerilatedVar &variable, signal_visitor visit,
                   void *context)
{
    const auto *bytes = static_cast<const char *>(variable.datap());
    const Range range = packed_range(variable, 0);
    const size_t elements = variable.totalSize() / variable.entSize();
    design_signal signal = {scope, variable.name(),    range.left, range.right,
                            bytes, variable.entSize(), elements};

    visit(context, &signal);
    signal.elements = 1;
    for (size_t i = 0;
         variable.udims() == 1 && elements > 1 && elements <= MAX_ELEMENTS && i < elements; i++) {
        const int index = lowest_index(variable, 0) + static_cast<int>(i);
        std::string name = variable.name() + ("[" + std::to_string(index) + "]");

        signal.name = name.c_str();
        signal.value = bytes + i * signal.size;
        visit(context, &signal);
    }
}

} // namespace

extern "C" __attribute__((visibility("default"))) void
panelsim_design_signals_1(signal_visitor visit, void *context)
{
    for (const auto &[name, scope] : *Verilated::threadContextp()->scopeNameMap()) {
        if (!scope->varsp()) {
            continue;
        }
        for (const auto &entry : *scope->varsp()) {
            if (is_logic(entry.second)) {
                list_variable(name, entry.second, visit, context);
            }
        }
    }
}
