#!/usr/bin/env bash
# A few variants of the campaign; scripts/campaign runs them all.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
# shellcheck source=tests/campaign/campaign.sh
source "$SOURCE_DIR/tests/campaign/campaign.sh"

# variant_is JUDGEMENT 'PANEL KIND' [SETTING]...
variant_is() {
    run_variant 1 1 "$(list_kinds | grep "^$2 ") ${*:3}" >out
    equals "$(cut -d ' ' -f 1 out)" "$1"
}

test_legal_variants_pass_on_both_simulators() {
    draw_pictures
    variant_is ok 'tcg084 x-in-blanking'
    variant_is ok 'kcg062 small-delays'
    variant_is ok 'tm9616 on-the-limits'
}

test_faulty_variants_get_no_bare_pass() {
    variant_is ok 'afv800480 undriven-bit'
    variant_is ok 'kcg062 late-data'
    variant_is ok 'tm9616 delay-breaks-hold'
    variant_is ok 'tm9616 two-drivers'
}

test_a_wrong_verdict_is_noticed() {
    variant_is missed 'tm9616 short-reset' RESET_LOW=100
    variant_is refused 'tm9616 plain' RESET_LOW=99
}

run_tests
