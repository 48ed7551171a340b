#!/usr/bin/env bash
# shellcheck source=tests/check/board/common.sh
source "$(dirname "$0")/../check/board/common.sh"

# published_figures_are FILE: those that scripts/synthesise printed, if it used the same tools.
published_figures_are() {
    local published
    published=$(sed -n '/^| Controller |/,/^Made with/p' "$SOURCE_DIR/docs/board.md")
    [[ ${published##*$'\n'} == 'Made with Yosys '?*' and nextpnr-ice40 '?*' on '?*. ]] ||
        fail "docs/board.md does not name the tools that made its figures"
    if [[ ${published##*$'\n'} != "$(tail -n 1 "$1")" ]]; then
        echo "The published figures are those of other tools, so they are not compared."
        return
    fi
    equals "$(cat "$1")" "$published"

    sed 's|^sdf: .*/|sdf: |' "$BOARDS/ice40-sdf.yaml" >fresh.yaml
    exits 0 panelsim export afv800480 --format board --board fresh.yaml
    equals "$(cat out)" "$(grep -v '^#' "$BOARDS/ice40-routed.yaml")"
}

test_every_controller_is_routed_and_the_rgb_one_suits_its_panel() {
    exits 0 "$SOURCE_DIR/scripts/synthesise" "$PWD"
    cat out
    # Each must reach the clock of its shipped scenarios' typical timing, or the panel's fastest.
    local -A least=([rgb_controller]=47 [stn_controller]=25 [bus_controller]=50 [bus_rgb_bridge]=7)
    local top
    for top in "${!least[@]}"; do
        equals "$(awk -F' [|] ' -v top="$top" -v least="${least[$top]}" \
            'index($1, top) { print top, ($2 > 0 && $4 + 0 >= least) }' out)" "$top 1"
    done

    published_figures_are out
    json_is rgb_controller.report.json '.utilization.ICESTORM_RAM.used > 0' true

    printf 'sdf: rgb_controller.sdf\npins: {all: 2.5ns..3ns}\n' >board.yaml
    scenario 0 'panel: afv800480' 'board: board.yaml'
    json_is $REPORT '.board | [.delays, .undelayed]' '[true,null]'
    # The pads' ranges take 0.5 of the 7.015 ns that there are with no delays, and routing more.
    json_is $REPORT '.board.spare_skew_ps < 6515' true

    printf 'sdf: stn_controller.sdf\nports: {FRM: lcd_frm_o}\n' >board.yaml
    scenario 0 'panel: kcg062' 'frames: 2' 'pattern: border' 'board: board.yaml'
    json_is $REPORT '.board | [.delays, .undelayed]' '[true,null]'
}

run_tests
