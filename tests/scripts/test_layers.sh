#!/usr/bin/env bash
# scripts/layers, on the sources' folders with one wrong file in them.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# refuses FILE LINE MESSAGE
refuses() {
    rm -rf csrc
    find "$SOURCE_DIR/csrc" -type d -printf 'csrc/%P\0' | xargs -0 mkdir -p
    mkdir -p "csrc/$(dirname "$1")"
    printf '\n%s\n' "$2" >"csrc/$1"
    exits 123 "$SOURCE_DIR/scripts/layers" csrc
    has out "$3"
}

test_the_sources_keep_to_the_layout() {
    exits 0 "$SOURCE_DIR/scripts/layers"
}

test_an_include_may_not_point_up() {
    refuses core/new.c '#include "panel/panel.h"' "core/new.c:2: the include of panel/panel.h points up"
    refuses check/board/new.h '#include "run/model.h"' "new.h:2: the include of run/model.h points up"
    refuses api/new.c '#include "cli/command.h"' "points up from api"
    refuses elsewhere/new.c '' "elsewhere/new.c:1: this file is in none of the groups"
}

test_a_plug_in_keeps_its_headers_to_itself() {
    refuses cli/new.c '#include "protocols/rgb/protocol.h"' "only protocols/rgb may include"
    refuses protocols/stn/new.c '#include "protocols/rgb/plan.h"' "only protocols/rgb may include"
    refuses protocols/bus/new.c '#include "chips/st7579/st7579.h"' "only chips/st7579 may include"
    refuses run/new.c '#include "bench/verilator/dut.h"' "only bench/verilator may include"
}

test_generic_code_names_no_protocol_chip_or_simulator() {
    refuses run/new.c 'bool is = protocol == &bus_protocol;' "run/new.c:2: this names protocols/bus"
    refuses report/new.c 'uint64_t pin = RGB_CLOCK;' "this names protocols/rgb"
    refuses check/new.c 'bool is = text_same(name, "stn");' "this names protocols/stn"
    refuses chips/new.c 'int columns = SSD1963_COLUMNS;' "this names chips/ssd1963"
    refuses run/new.c 'const void *it = &systemc_simulator;' "this names bench/systemc"
}

run_tests
