#!/usr/bin/env bash
# Runs each command that the README and the manual show after "$ " in a console block. What follows
# it must be its output, where a line "..." stands for any lines and "..." in a line for any text.
# It must exit with the code of the verdict that is shown, or with 0 if none is.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# matches SHOWN PRINTED
matches() {
    local line pattern=$'\n'
    while IFS= read -r line; do
        if [[ $line =~ ^\ *\.\.\.$ ]]; then
            pattern+='*'
        else
            # shellcheck disable=SC2001  # It quotes each character that is special in a pattern.
            line=$(sed 's/[][*?\\()|@+!]/\\&/g' <<<"$line")
            pattern+=${line//.../*}$'\n'
        fi
    done <"$1"
    # shellcheck disable=SC2053  # It is a pattern.
    [[ $'\n'$(sed 's/ *$//' "$2")$'\n' == $pattern || (! -s $1 && ! -s $2) ]]
}

# The codes of docs/results.md, from the gravest down.
EXIT_ERROR=2
EXIT_FAIL=1
EXIT_INCONCLUSIVE=3

# implied_code SHOWN: a verdict starts its line, and the C API's follows the panel's id.
implied_code() {
    if grep -qE '^ERROR ' "$1"; then
        echo $EXIT_ERROR
    elif grep -qE '^(FAIL |\w+: fail,)' "$1"; then
        echo $EXIT_FAIL
    elif grep -qE '^(INCONCLUSIVE |\w+: inconclusive,)' "$1"; then
        echo $EXIT_INCONCLUSIVE
    else
        echo 0
    fi
}

# Writes N.sh and N.shown for each command of a page.
split_page() {
    awk '/^ *```/ { is_console = /console/; match($0, /^ */); indent = RLENGTH; next }
         !is_console { next }
         { $0 = substr($0, indent + 1) }
         goes_on { print > script; goes_on = /\\$/; next }
         /^\$ / { n = sprintf("steps/%04d", NR); script = n ".sh"; printf "" > (n ".shown")
                  print substr($0, 3) > script; goes_on = /\\$/; next }
         { print > (n ".shown") }' "$1"
}

# check_step PAGE SCRIPT
check_step() {
    local shown=${2%.sh}.shown code=0 wanted place
    place="$1, line $(basename "$2" .sh)"
    wanted=$(implied_code "$shown")
    (cd top && bash -o pipefail "../$2") >output 2>&1 </dev/null || code=$?
    sed '/^Building the design/d' output >printed
    if ! matches "$shown" printed; then
        diff "$shown" printed || true
        fail "$place: the output differs for: $(<"$2")"
    fi
    ((code == wanted)) || fail "$place: the exit code is $code, not $wanted, for: $(<"$2")"
}

# A page's commands run in order, in a folder that looks like the repository's top.
check_page() {
    local script
    mkdir steps top
    split_page "$1"
    ln -s "$SOURCE_DIR"/{csrc,docs,rtl,sim,tests,vectors,waves} top
    ln -s "$BUILD_DIR" top/build
    for script in steps/*.sh; do
        check_step "$1" "$script"
    done
}

# check_example COMMAND SHOWN: checks a page of one command. A failure ends only the subshell.
check_example() (
    rm -rf steps top
    printf '%s\n' '```console' "\$ $1" "$2" '```' >page.md
    check_page page.md >said
)

test_a_wrong_exit_code_is_noticed() {
    exits 0 check_example 'echo FAIL a; exit 1' 'FAIL a'
    exits 1 check_example 'echo FAIL a' 'FAIL a'
    has said "the exit code is 0, not 1"
    exits 1 check_example 'echo INCONCLUSIVE a; exit 1' 'INCONCLUSIVE a'
    has said "the exit code is 1, not 3"
    exits 1 check_example 'false | echo PASS a' 'PASS a'
    has said "the exit code is 1, not 0"
}

test_a_wrong_output_is_noticed() {
    printf 'a [1]\nb\nc 2\n' >printed
    printf 'a [1]\n...\nc ...\n' >shown
    matches shown printed
    printf 'a [1]\nc 2\n' >shown
    exits 1 matches shown printed
    printf '...\nc 3\n' >shown
    exits 1 matches shown printed
}

test_every_link_leads_to_a_file() {
    local page target
    for page in "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md; do
        while read -r target; do
            [[ -e $(dirname "$page")/$target ]] || fail "$page links to $target"
        done < <(grep -oP '\]\(\K[^)#:]+(?=[)#])' "$page")
    done
}

while read -r page; do
    eval "test_page_$(basename "$page" .md | tr -c 'A-Za-z0-9\n' _)() { check_page ${page@Q}; }"
done < <(grep -l '```console' "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md)

run_tests
