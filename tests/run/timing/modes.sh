# shellcheck shell=bash
# What the tests of modes share.

# Every count differs from every other, so that no two fields can be swapped unseen.
COUNTS='--width 480 --hfront 8 --hsync 4 --hback 43 --height 272 --vfront 5 --vsync 10 --vback 12'
# shellcheck disable=SC2034  # The tests that source this use it.
read -ra MODE <<<"--clock 9MHz $COUNTS"

# numbers ARGUMENT...: the mode as "HZ, ACTIVE FRONT SYNC BACK twice, HSYNC VSYNC DE RISE".
numbers() {
    exits 0 panelsim timing "$@" --format table
    awk '$2 ~ /^[0-9]+$/ && $1 !~ /total/ { printf "%s%s", space, $2; space = " " }' out >numbers
}

# reads_as 'HSYNC VSYNC DE RISE' ARGUMENT...: the arguments give MODE, with these polarities.
reads_as() {
    numbers "${@:2}"
    equals "$(<numbers)" "9000000 480 8 4 43 272 5 10 12 $1"
}

# is_refused TEXT ARGUMENT...
is_refused() {
    exits 2 panelsim timing "${@:2}" --format table
    has err "$1"
    test ! -s out
}
