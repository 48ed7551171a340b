#!/usr/bin/env bash
# The other files in this folder are as commit 0b33d2b accepted or wrote them. Users have files and
# programs like them, so never edit or export them again: if a test here fails, mend panelsim.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

HERE=$SOURCE_DIR/tests/released
REPORT=panelsim-out/report.json

# has_fields FILE FILTER 'NAME:TYPE ...': later releases may add others.
has_fields() {
    local field key
    for field in $3; do
        key=\"${field%:*}\"
        json_is "$1" "$2 | select(has($key)) | $key + \":\" + (.[$key] | type)" "$field"
    done
}

# check_border CODE EXPORT_FLAGS CHECK_FLAG...: checks two frames of the model's border.
check_border() {
    local flags
    read -ra flags <<<"$2"
    exits 0 panelsim export "$HERE/panel.yaml" --pattern border --frames 2 "${flags[@]}" -o dump.vcd
    exits "$1" panelsim check "$HERE/panel.yaml" dump.vcd "${@:3}"
}

# Setup and hold are 500 ns at the pins. The clock comes 48 to 52 ns later, and the data 10 to 20.
board_is_allowed_for() {
    local setup=$((500 + 48 - 20)) hold=$((500 + 10 - 52))
    row_is "$1" setup '[.min, .seen_min, .margin]' "[250,$setup,$((setup - 250))]"
    row_is "$1" hold '[.min, .seen_min, .margin]' "[400,$hold,$((hold - 400))]"
    json_is "$1" '.board | [.delays, .undelayed, .spare_skew_ps, .row]' '[true,null,58000,"hold"]'
}

test_the_panel_file_gives_its_limits() {
    check_border 0 ""
    json_is $REPORT '[.schema, .panel, .verdict, .frames]' '[1,"kept","pass",2]'
    row_is $REPORT fclk '[.unit, .min, .max, .seen_min, .seen_max, .margin]' '["MHz",0.5,2,1,1,0.5]'
    row_is $REPORT setup '[.min, .max, .seen_min, .inferred]' '[250,null,500,true]'
    row_is $REPORT line '[.min, .warn_min, .seen_max, .warn_max, .max]' '[14,15,16,17,18]'
    row_is $REPORT frame '[.status, .seen_min, .margin]' '["pass",10,0]'
}

test_the_board_file_takes_from_the_margins() {
    check_border 0 "" --board "$HERE/board.yaml"
    board_is_allowed_for $REPORT
}

test_the_vectors_match_their_picture_and_no_other() {
    check_border 0 "" --golden "$HERE/border.memh"
    row_is $REPORT golden .status pass
    check_border 1 "--pattern bars" --golden "$HERE/border.memh"
    failing_rows_are $REPORT golden
}

test_the_scenario_file_runs() {
    exits 0 panelsim run "$HERE/scenarios.yaml"
    json_is $REPORT '[.schema, .verdict]' '[1,"pass"]'
    json_is $REPORT '[.scenarios[] | [.name, .verdict, .seed, .frames]]' \
        '[["scenarios/on-its-board","pass",7,2],["scenarios/long-line","fail",7,2]]'
    has_fields $REPORT . 'totals:object'
    has_fields $REPORT '.scenarios[0]' 'outcome:string summary:null setup:string command:string
        seconds:number checks:array'
    board_is_allowed_for panelsim-out/scenarios/on-its-board/report.json
    row_is panelsim-out/scenarios/on-its-board/report.json golden .status pass
    row_is panelsim-out/scenarios/long-line/report.json line '[.seen_max, .margin]' '[19,-1]'
}

test_a_report_has_the_fields_of_schema_1() {
    local hold='.checks[] | select(.id == "hold")' site
    # A clock that comes 150 ns late leaves 350 ns of the hold.
    check_border 1 "" --delay DCLK=150ns
    failing_rows_are $REPORT hold
    has_fields $REPORT . 'schema:number panel:string verdict:string frames:number causes:array
        notes:array pins:object scope:string board:object checks:array'
    has_fields $REPORT '.causes[0]' 'kind:string status:string cause:string evidence:string
        fix:string rows:array follow_ons:array'
    has_fields $REPORT .board 'delays:boolean undelayed:string spare_skew_ps:number row:string
        pin:string'
    has_fields $REPORT "$hold" 'id:string status:string unit:string reason:string min:number
        max:null warn_min:null warn_max:null seen_min:number seen_max:number margin:number
        count:number violations:number warnings:number unresolved:number first_ps:number
        inferred:boolean'
    for site in first tightest; do
        has_fields $REPORT "$hold | .$site" 'from_ps:number to_ps:number frame:number line:number
            pin:string value:number'
    done
    has_fields $REPORT "$hold | .first" window:string
    has_fields $REPORT "$hold | .tightest" window:null
    row_is $REPORT hold '[.seen_min, .margin, .first.value]' '[350,-50,350]'
    causes_are $REPORT 'board-delays: hold'
}

test_the_program_builds_and_gets_its_results() {
    build_with_library cc -std=c11 "$HERE/bench.c" -o bench
    exits 0 ./bench "$HERE/panel.yaml" "$HERE/board.yaml"
    has err "8x4, corner FFFFFF, hold: pass"
    json_is out '[.schema, .verdict, .frames]' '[1,"pass",2]'
    row_is out picture .status pass
    board_is_allowed_for out
    exits 2 ./bench "$HERE/panel.yaml" missing.yaml
    has err missing.yaml
}

run_tests
