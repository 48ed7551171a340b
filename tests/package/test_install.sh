#!/usr/bin/env bash
# Builds a clone as the README does, packages it, deletes it, and uses what is left.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT
UNPACKED="$WORK/unpacked here/usr"
MOVED=$WORK/moved
export PANELSIM_CACHE=$WORK/cache

# The clone has what a commit of the working tree would have.
clone() {
    local git=(git --git-dir "$WORK/origin" --work-tree "$SOURCE_DIR")
    git init -q --bare "$WORK/origin"
    "${git[@]}" add --all
    "${git[@]}" -c user.name=test -c user.email= -c commit.gpgsign=false commit -qnm test
    git clone -q "file://$WORK/origin" "$WORK/clone"
}

# Not optimised, since that takes half as long to build.
build_with_regress() {
    local build=$WORK/clone/build
    # A test must not install packages on the machine.
    echo 'install_missing() { :; }' >>"$WORK/clone/scripts/packages.sh"
    cmake -S "$WORK/clone" -B "$build" -G Ninja -DCMAKE_BUILD_TYPE=None
    "$WORK/clone/scripts/regress" --list
    find "$build" -name '*.o' -printf '/%P\n' >"$WORK/objects"
}

package() {
    local build=$WORK/clone/build
    cmake --install "$build" --prefix "$WORK/installed"
    cpack --config "$build/CPackConfig.cmake" -G DEB -B "$WORK"
    mv "$WORK/installed" "$MOVED"
    dpkg-deb --extract "$WORK"/panelsim_*.deb "${UNPACKED%/usr}"
    rm -rf "$WORK/clone" "$WORK/origin"
}

test_regress_builds_no_tests() {
    has "$WORK/objects" /csrc/
    lacks "$WORK/objects" /tests/
}

test_the_regression_runs_from_either_prefix() {
    local prefix
    panelsim run --list >wanted
    for prefix in "$UNPACKED" "$MOVED"; do
        exits 0 "$prefix/bin/panelsim" run --list
        cmp out wanted
    done
    exits 0 "$UNPACKED/bin/panelsim" run --filter 'tm9616/*' --filter tcg084/image --filter 'boards/*routed*'
    has out "0 failed"
    ln -s "$MOVED/bin/panelsim" linked
    exits 0 ./linked run --filter wf35/image --filter 'systemc/tm9616'
    has out "0 failed"
}

test_a_shipped_design_is_rebuilt_to_dump_its_insides() {
    exits 0 "$UNPACKED/bin/panelsim" run --filter tm9616/typical --waves=design
    grep -qF 'module u_controller' panelsim-out/tm9616/typical/waves.vcd || fail "it has no insides"
}

test_a_design_is_checked_from_any_folder() {
    cp "$UNPACKED/share/panelsim/examples/vga_bars.v" .
    exits 1 "$UNPACKED/bin/panelsim" sim tcg084 vga_bars.v --clock clk=25.175MHz --reset rst_n=0
    failing_rows_are panelsim-out/report.json TVs
}

test_pkg_config_builds_a_driver() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$MOVED/lib/pkgconfig pkg-config --cflags --libs panelsim)
    exits 0 cc "$MOVED/share/panelsim/examples/tm9616_driver.c" "${flags[@]}" -o driver
    LD_LIBRARY_PATH=$MOVED/lib exits 0 ./driver run
    has out "tm9616: pass"
}

test_cmake_adds_checks_to_a_project() {
    cp -r "$MOVED/share/panelsim/examples" .
    cat >>examples/verilator_bench/CMakeLists.txt <<'END'
panelsim_add_test(NAME low PANEL tcg084 SOURCES ../vga_bars.v CLOCK clk=25.175MHz RESET rst_n=0)
END
    exits 0 cmake -S examples/verilator_bench -B build -G Ninja "-DCMAKE_PREFIX_PATH=$MOVED"
    exits 0 cmake --build build
    exits 0 ctest --test-dir build --exclude-regex low --verbose
    has out "tcg084: pass, 3 frames"
    json_is build/panelsim-out/timing/report.json .verdict pass
    exits 8 ctest --test-dir build --tests-regex low
    failing_rows_are build/panelsim-out/low/report.json TVs
}

test_the_package_names_what_it_needs() {
    exits 0 dpkg-deb --field "$WORK"/panelsim_*.deb Depends
    has out "verilator (>= 5.006)"
    has out libyaml
    has "$UNPACKED/share/doc/panelsim/copyright" "MIT License"
    equals "$("$UNPACKED/bin/panelsim" --version)" \
        "panelsim $(dpkg-deb --field "$WORK"/panelsim_*.deb Version)"
}

test_each_command_has_an_example_in_its_help_and_in_the_manual_page() {
    local command
    exits 0 mandoc -T lint -W error "$MOVED/share/man/man1/panelsim.1"
    mandoc -T ascii "$MOVED/share/man/man1/panelsim.1" | sed 's/.\x08//g' >page
    for command in list show run sim check export timing view; do
        exits 0 panelsim "$command" --help
        has out "Example: panelsim $command"
        has page "Example:$(tail -n 1 out | tr -s ' ')"
    done
}

# completes 'WORDS SO FAR' OFFERED
completes() {
    read -ra COMP_WORDS <<<"$1"
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    _panelsim panelsim "${COMP_WORDS[-1]}"
    equals "${COMPREPLY[*]}" "$2"
}

test_bash_completes_commands_options_and_panels() {
    # shellcheck source=scripts/package/completion.sh
    source "$MOVED/share/bash-completion/completions/panelsim"
    completes "panelsim s" "show sim"
    completes "panelsim check t" "tcg084 tm9616"
    completes "panelsim sim tcg084 --cl" --clock
    completes "panelsim run --jo" --jobs
    completes "panelsim run t" ""
}

test_the_core_file_lists_all_the_rtl() {
    cd "$MOVED/share/panelsim/rtl"
    equals "$(sed -n 's/^ *- //p' panelsim.core | sort)" "$(find . -name '*.sv' -printf '%P\n' | sort)"
    has panelsim.core ":$(panelsim --version | cut -d ' ' -f 2) "
}

(
    set -e
    clone
    build_with_regress
    package
) >"$WORK/log" 2>&1
if [[ ! -x $UNPACKED/bin/panelsim ]]; then
    tail -n 40 "$WORK/log"
    exit 1
fi
run_tests
