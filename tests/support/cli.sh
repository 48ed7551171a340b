# shellcheck shell=bash
# What every script test shares. A test is a function whose name starts with test_; run_tests runs
# each in an empty folder of its own. BUILD_DIR comes from CTest.
set -uo pipefail

SOURCE_DIR=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD_DIR=${BUILD_DIR:-$SOURCE_DIR/build}
PATH=$BUILD_DIR:$PATH
# Designs are built the same way under the sanitizers, so the two builds share them.
export PANELSIM_CACHE=${BUILD_DIR%-sanitize}/tests/cache
# A sanitizer's exit code must not look like a verdict.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

fail() {
    echo "line ${BASH_LINENO[-4]}: $*"
    tail -n 40 out err 2>/dev/null
    exit 1
}

# exits CODE COMMAND...: runs the command, with its output in the files out and err.
exits() {
    local wanted=$1 code=0
    shift
    "$@" >out 2>err || code=$?
    [[ $code == "$wanted" ]] || fail "'$*' exited with $code, not $wanted"
}

# A file that was never written must not pass for one with nothing wrong in it.
is_file() {
    [[ -f $1 && -r $1 ]] || fail "there is no file $1 to read"
}

unwrapped() {
    tr -s ' \n' ' ' <"$1"
}

# has FILE TEXT: the file holds the text, however it is wrapped.
has() {
    is_file "$1"
    [[ $(unwrapped "$1") == *"$2"* ]] || fail "$1 does not have '$2'"
}

# lacks FILE TEXT: the file is there, and does not hold the text, wrapped or not.
lacks() {
    is_file "$1"
    if grep -qF -- "$2" "$1" <(unwrapped "$1"); then
        fail "$1 has '$2'"
    fi
}

equals() {
    [[ $1 == "$2" ]] || fail "got '$1', not '$2'"
}

# json_is FILE FILTER VALUE: a filter that selects nothing does not equal an empty value.
json_is() {
    local found
    is_file "$1"
    found=$(jq -rc "$2" "$1") || fail "jq cannot take '$2' from $1"
    [[ -n $found || -n $(jq -c "$2" "$1") ]] || fail "$1 has nothing at '$2'"
    equals "$found" "$3"
}

# row_is FILE ID FILTER VALUE: for one check of a report.
row_is() {
    json_is "$1" ".checks[] | select(.id == \"$2\") | $3" "$4"
}

# failing_rows_are FILE 'ID ID'
failing_rows_are() {
    json_is "$1" '[.checks[] | select(.status == "fail") | .id] | join(" ")' "$2"
}

# causes_are FILE 'KIND: ROW ROW > FOLLOW-ON; KIND: ROW'
causes_are() {
    json_is "$1" '[.causes[] | .kind + ": " + ([.rows, .follow_ons | select(length > 0) | join(" ")]
        | join(" > "))] | join("; ")' "$2"
}

same_pixels() {
    equals "$(compare -metric AE "$1" "$2" null: 2>&1)" 0
}

run_tests() {
    local name folder passed=0 failed=0
    for name in $(compgen -A function test_); do
        folder=$(mktemp -d)
        # Not in a condition, where the shell would ignore -e.
        (
            set -e
            cd "$folder"
            "$name"
        )
        case $? in
        0) passed=$((passed + 1)) ;;
        *)
            failed=$((failed + 1))
            echo "FAILED: $name"
            ;;
        esac
        rm -rf "$folder"
    done
    echo "$passed passed, $failed failed"
    ((passed > 0 && failed == 0))
}

# build_with_library COMPILER ARGUMENT...: as the manual does. If the library was built with the
# sanitizers, their runtimes must be loaded first.
build_with_library() {
    local runtimes
    mapfile -t runtimes < <(ldd "$BUILD_DIR/lib/libpanelsim.so" | awk '/lib(a|ub)san/ { print $3 }')
    exits 0 "$1" -Wl,-rpath,"$BUILD_DIR/lib",--no-as-needed "${runtimes[@]}" "${@:2}" \
        -Wall -Wextra -Werror -I "$SOURCE_DIR/csrc/include" -L "$BUILD_DIR/lib" -lpanelsim
}
