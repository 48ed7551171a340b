/* The register writes that firmware would make, played on a harness's control input. */
#ifndef BENCH_REGISTER_BUS_H
#define BENCH_REGISTER_BUS_H

#include "core/base.h"

enum {
    MAX_REGISTER_WRITES = 64,
};

/* The control input is {write, address[7:0], data[31:0]}. A zeroed bus has nothing to write. */
struct register_bus {
    uint64_t writes[MAX_REGISTER_WRITES];
    size_t count;
    size_t done;
};

static inline void register_write(struct register_bus *bus, unsigned address, int64_t data)
{
    enum {
        ADDRESS_BIT = 32,
        WRITE_BIT = 40
    };

    bus->writes[bus->count++ % MAX_REGISTER_WRITES] =
        BIT(WRITE_BIT) | (uint64_t)address << ADDRESS_BIT | (uint32_t)data;
}

/* The control input for the next cycle. */
static inline uint64_t register_bus_step(struct register_bus *bus)
{
    return bus->done < bus->count ? bus->writes[bus->done++ % MAX_REGISTER_WRITES] : 0;
}

#endif
