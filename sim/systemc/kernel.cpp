// Offers the board of board.h to the C side as a struct kernel_abi.
#include <cstdlib>
#include <string>

#include "board.h"

namespace
{

using namespace bench;

// The standard allows a process one simulation. Accellera's kernel allows one for each context.
struct Simulation {
    explicit Simulation(const kernel_client &client)
    {
        sc_curr_simcontext = &context;
        sc_set_time_resolution(1, SC_PS);
        board = std::make_unique<Board>("board", client);
    }

    sc_simcontext context;
    std::unique_ptr<Board> board;
};

Simulation *simulation;

template <class Action> const char *without_exceptions(Action action)
{
    static std::string message;

    try {
        action();
        return nullptr;
    } catch (const std::exception &exception) {
        message = exception.what();
        return message.c_str();
    }
}

const char *create(const kernel_client *client)
{
    setenv("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1", 1);
    return without_exceptions([client] { simulation = new Simulation(*client); });
}

const char *run(const sample *stimulus, size_t count)
{
    return without_exceptions([stimulus, count] {
        simulation->board->stimulus.load(stimulus, count);
        sc_start();
    });
}

void destroy()
{
    delete simulation;
    simulation = nullptr;
    sc_curr_simcontext = nullptr;
}

} // namespace

#pragma GCC visibility push(default)

// The library does not load without one, but only its own main would call it.
extern "C" int sc_main(int /*argc*/, char * /*argv*/[])
{
    return EXIT_FAILURE;
}

extern "C" const kernel_abi panelsim_kernel_abi_2 = {create, run, destroy};

#pragma GCC visibility pop
