// Verilator 5.006 drops the last word of a $readmem file if no space or line end follows it. The
// model, which must be included after this, then also reads a copy with a line end added.
#ifndef DESIGN_READMEM_H
#define DESIGN_READMEM_H

#include <cctype>
#include <cstdio>
#include <fstream>
#include <iterator>
#include <string>

#include "verilated.h"

// `read` takes a path and the last address.
template <typename Read> void read_to_the_end(const std::string &name, QData end, Read read)
{
    constexpr QData ANY_END = ~0ULL;
    std::ifstream file(name, std::ios::binary);

    if (!file.seekg(-1, std::ios::end) || !std::isalnum(file.get())) {
        read(name, end);
        return;
    }
    // The file itself goes first, so that a fault in it is told under its own name.
    read(name, ANY_END);

    std::string text = std::string(std::istreambuf_iterator<char>(file.seekg(0)), {}) + '\n';
    std::FILE *copy = std::tmpfile();

    if (!copy || std::fwrite(text.data(), text.size(), 1, copy) != 1 || std::fflush(copy) != 0) {
        VL_FATAL_MT(name.c_str(), 0, "", "cannot write a temporary copy of this file");
        return;
    }
    read("/proc/self/fd/" + std::to_string(fileno(copy)), ANY_END);
    std::fclose(copy);
}

inline void read_memory(bool is_hex, int bits, QData depth, int first, const std::string &name,
                        void *words, QData start, QData end)
{
    read_to_the_end(name, end, [&](const std::string &path, QData last) {
        VL_READMEM_N(is_hex, bits, depth, first, path, words, start, last);
    });
}

template <typename AssociativeArray>
void read_memory(bool is_hex, int bits, const std::string &name, AssociativeArray &words,
                 QData start, QData end)
{
    read_to_the_end(name, end, [&](const std::string &path, QData last) {
        VL_READMEM_N(is_hex, bits, path, words, start, last);
    });
}

#define VL_READMEM_N read_memory

#endif
