#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

CARD=$SOURCE_DIR/sim/scenarios/images/card.png

# scenario LINE...: writes s.yaml for one frame on afv800480.
scenario() {
    printf '%s\n' 'panel: afv800480' 'frames: 1' "$@" >s.yaml
}

test_a_png_comes_out_of_the_rtl_unchanged_on_both_panels() {
    exits 0 panelsim run --filter afv800480/image --filter tcg084/image --out o
    same_pixels o/afv800480/image/frame.png "$CARD"
    # tcg084 has the top six bits of the middle 640 columns.
    convert "$CARD" -crop 640x480+80+0 +repage -evaluate and $((0xFCFC)) wanted.png
    convert o/tcg084/image/frame.png -evaluate and $((0xFCFC)) seen.png
    same_pixels seen.png wanted.png
}

test_every_kind_of_png_gives_its_stored_values() {
    convert "$CARD" -colors 200 -depth 8 PNG24:plain.png
    convert plain.png PNG8:palette.png
    convert plain.png -interlace PNG PNG32:interlaced.png
    convert plain.png -set gamma 1.0 PNG48:deep.png
    for kind in palette interlaced deep; do
        scenario 'design: model' "image: $kind.png"
        exits 0 panelsim run s.yaml
        same_pixels panelsim-out/frame.png plain.png
    done
}

test_a_bad_image_is_an_error_and_no_pass() {
    head -c 5000 "$CARD" >cut.png
    scenario 'image: cut.png'
    exits 2 panelsim run s.yaml
    has out "s.yaml:3: cut.png: not a readable PNG"
    convert -size 10x10 xc:red small.png
    scenario 'image: small.png'
    exits 2 panelsim run s.yaml
    has out "the image is 10x10 and the panel 800x480"
    json_is panelsim-out/report.json .verdict error
}

test_a_failure_prints_its_table_and_fills_the_reports() {
    scenario 'timing: {hback: 27, hfront: 209}'
    exits 1 panelsim run s.yaml --out o
    has out "thb fail 46 46 47 47 -1 clk"
    row_is o/s/report.json thb '[.status, .min, .seen_max, .margin, .violations]' '["fail",46,47,-1,480]'
    equals "$(xmllint --xpath 'string(//failure/@message)' o/junit.xml)" "fails thb"
    exits 1 panelsim run s.yaml --json
    json_is out '[.schema, .verdict, .scenarios[0].outcome]' '[1,"fail","fail"]'
}

test_only_verbose_prints_the_table_of_a_pass() {
    scenario
    exits 0 panelsim run s.yaml
    lacks out margin
    exits 0 panelsim run s.yaml -v
    has out "th pass 862 1200 1056 1056 144 clk"
    lacks out $'\033'
}

test_an_expected_failure_must_be_exactly_that() {
    scenario 'timing: {hback: 27, vback: 14}' 'fails: [thb, tvb]'
    exits 0 panelsim run s.yaml
    scenario 'timing: {hback: 27, vback: 14}' 'fails: thb'
    exits 1 panelsim run s.yaml
    has out "fails tvb"
    scenario 'fails: [thb]'
    exits 1 panelsim run s.yaml
    has out "should fail thb"
    scenario 'fails: [thx]'
    exits 2 panelsim run s.yaml
    has out "s.yaml:3: afv800480 has no row 'thx'"
    has out "1 could not run"
}

test_a_dead_pin_is_inconclusive() {
    scenario 'bench: {outputs: sync}' 'set: mode=de'
    exits 3 panelsim run s.yaml
    has out "DE never moves"
    equals "$(xmllint --xpath 'string(//failure/@type)' panelsim-out/junit.xml)" inconclusive
}

test_a_failing_random_scenario_prints_the_command_that_repeats_it() {
    scenario "name: it's [a] <b> & \$c" 'random_timing: true' 'repeat: 2' 'bench: {invert_clock: true}'
    mv s.yaml 'my file.yaml'
    exits 1 panelsim run 'my file.yaml' --seed 77 --out first
    exits 1 bash -c "$(sed -n 's/^  to repeat: //p' out | tail -n 1) --out second"
    local ours='del(.seconds)'
    json_is second/report.json ".scenarios[] | $ours" "$(jq -c ".scenarios[1] | $ours" first/report.json)"
    json_is first/report.json '[.scenarios[].setup] | unique | length' 2
    equals "$(xmllint --xpath 'string(//testcase/@name)' second/junit.xml)" "it's [a] <b> & \$c-2"
}

test_shards_share_the_scenarios_out_exactly() {
    panelsim run --list | sort >all
    for shard in 1 2 3; do panelsim run --list --shard $shard/3; done | sort >parts
    cmp all parts
    exits 0 panelsim run --filter '*/model-alone' --shard 2/2
    test -f panelsim-out/shard-2-of-2/report.json
    exits 0 panelsim run --filter tcg084/typical --shard 2/2
    exits 2 panelsim run --shard 0/2
    exits 2 panelsim run --filter nothing
}

test_a_terminal_gets_progress_and_colour() {
    exits 0 env -u NO_COLOR TERM=xterm script -qec "panelsim run --filter '*0/model-alone' --filter '*4/model-alone'" /dev/null
    has out "1 of 2 scenarios"
    has out $'\033[32mPASS'
    exits 0 env NO_COLOR=1 script -qec "panelsim run --filter tcg084/model-alone" /dev/null
    lacks out $'\033[32m'
}

test_a_mistake_in_a_scenario_stops_the_run_before_it_starts() {
    local line cause
    while IFS='|' read -r line cause; do
        scenario "$line"
        exits 2 panelsim run s.yaml
        has err "s.yaml:3: $cause"
        test ! -e panelsim-out
    done <<'END'
frame: 2|unknown key 'frame'
timing: {hbak: 2}|unknown setting 'hbak'
timing: {clock: 33}|clock: '33' is not a frequency
timing: {hfront: -100}|a line of 746 clocks is too short
set: {mode: dee}|mode: 'dee' is not one of: de, sync
image: nothing.png|image: there is no file nothing.png
design: nothing|there is no design 'nothing'
name: ../up|the name '../up' must
format: 2|this file is format 2
END
}

test_an_unwritable_folder_is_an_error() {
    scenario
    touch taken
    exits 2 panelsim run s.yaml --out taken/below
    has err "taken: cannot create this folder"
}

run_tests
