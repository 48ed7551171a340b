#!/usr/bin/env bash
# The assertions of cli.sh must fail when there is nothing to look at.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/cli.sh"

# refuses MESSAGE ASSERTION...: in a subshell, because an assertion that fails ends its shell.
refuses() {
    if ("${@:2}") >said 2>&1; then
        fail "'${*:2}' passed"
    fi
    has said "$1"
}

test_a_missing_file_fails() {
    mkdir folder
    refuses "no file missing" lacks missing text
    refuses "no file folder" lacks folder text
    refuses "no file missing" has missing ""
    refuses "no file missing" failing_rows_are missing ""
    refuses "no file missing" causes_are missing ""
    refuses "not '0'" same_pixels missing missing
}

test_text_is_found_however_it_is_wrapped() {
    printf 'one  two\n    three\n' >text
    has text "two three"
    lacks text "one three"
    refuses "does not have" has text "one three"
    refuses "text has" lacks text "two three"
    refuses "text has" lacks text "one  two"
}

test_a_broken_report_is_not_one_with_no_failures() {
    echo '{"checks": [{"id": "th", "status": "pass", "reason": ""}]}' >whole
    head -c 20 whole >cut-short
    touch empty
    failing_rows_are whole ""
    row_is whole th .reason ""
    refuses "jq cannot" failing_rows_are cut-short ""
    refuses "jq cannot" causes_are whole ""
    refuses "has nothing" failing_rows_are empty ""
    refuses "has nothing" row_is whole tv .reason ""
}

run_tests
