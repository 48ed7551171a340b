#!/usr/bin/env bash
# What is printed for people.
# shellcheck source=tests/report/common.sh
source "$(dirname "$0")/common.sh"

# A command to repeat is never wrapped, as it must paste; nor is the verdict, the last line.
fits() {
    local widest
    widest=$(grep -vE '^(  to repeat:|PASS |FAIL |INCONCLUSIVE ) ' out | LC_ALL=C.UTF-8 wc -L)
    ((widest <= 100)) || fail "a line has $widest columns"
    ! LC_ALL=C grep -qP '[\x00-\x09\x0B-\x1F\x7F]|\xC2[\x80-\x9F]' out err ||
        fail "there is a control character"
}

# on_terminal VARIABLE=VALUE...: prints how many colours a failing check uses there.
on_terminal() {
    env -u NO_COLOR TERM=xterm "$@" script -qec "panelsim check '$SMALL' dump.vcd --map HS=~hs" \
        /dev/null </dev/null >out || true
    has out "HS is inverted"
    grep -c $'\e\\[[0-9;]*m' out || true
}

test_colour_needs_a_terminal_that_wants_it() {
    small_dump >dump.vcd
    (($(on_terminal) > 0)) || fail "a terminal got no colour"
    (($(on_terminal NO_COLOR=) > 0)) || fail "an empty NO_COLOR took the colour away"
    equals "$(on_terminal NO_COLOR=1)" 0
    equals "$(on_terminal TERM=dumb)" 0
    TERM=xterm exits 1 panelsim check "$SMALL" dump.vcd --map 'HS=~hs'
    fits
}

test_help_and_panels_fit() {
    local word
    exits 0 panelsim --help
    fits
    for word in list show run sim check export timing view; do
        exits 0 panelsim $word --help
        fits
    done
    exits 0 panelsim list
    fits
    for word in tcg084 afv800480 kcg062 tm9616 wf35; do
        exits 0 panelsim show $word
        fits
    done
}

test_any_text_fits_and_stays_text() {
    local long
    long=$(printf 'very_long_%.0s' {1..14})
    hostile_panel p.yaml
    SCOPE="$long"$'\e[2J' small_dump >dump.vcd
    exits 1 panelsim check p.yaml dump.vcd --out "$long"
    fits
    exits 0 panelsim show p.yaml
    has out "$HOSTILE"
    fits
    printf 'name: %s\npanel: p.yaml\nwaveform: dump.vcd\n' "${long:0:70}" >s.yaml
    exits 1 panelsim run s.yaml --out "$long"
    fits
}

test_wide_characters_keep_the_columns_aligned() {
    small_dump >dump.vcd
    printf '%s\n' "panel: $SMALL" 'waveform: dump.vcd' 'scenarios: [{name: 表示}, {name: abcd}]' >s.yaml
    exits 0 panelsim run s.yaml
    equals "$(grep -cE '^PASS   s/(表示|abcd)  [0-9]' out)" 2
}

run_tests
