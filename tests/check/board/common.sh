# shellcheck shell=bash
# What the tests of boards share.
# shellcheck source=tests/support/cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../support/cli.sh"

# shellcheck disable=SC2034  # The tests use these.
{
    HERE=$SOURCE_DIR/tests/check/board
    BOARDS=$SOURCE_DIR/sim/boards
    REPORT=report.json
}

# scenario CODE KEY_AND_VALUE...: runs a shipped design, and leaves its report.
scenario() {
    printf '%s\n' "${@:2}" >one.yaml
    exits "$1" panelsim run one.yaml --verbose
    jq '.scenarios[0]' panelsim-out/report.json >$REPORT
}

# margin_is ID VALUE [PIN]
margin_is() {
    row_is $REPORT "$1" .margin "$2"
    (($# < 3)) || row_is $REPORT "$1" .tightest.pin "$3"
}

# spare_is PICOSECONDS ROW
spare_is() {
    json_is $REPORT '.board | "\(.spare_skew_ps) \(.row)"' "$1 $2"
}
