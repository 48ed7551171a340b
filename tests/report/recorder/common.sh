# shellcheck shell=bash
# Reads our VCDs back, with nothing of ours.
# shellcheck source=tests/report/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

# shellcheck disable=SC2034  # The tests use it.
OUT=panelsim-out

# changes FILE SCOPE.NAME: a line "TIME VALUE" for each change. Known numbers are in decimal.
changes() {
    awk -v wanted="$2" '
        function show(value, number, i) {
            if (value ~ /^b[01]+$/) {
                for (i = 2; i <= length(value); i++) number = 2 * number + substr(value, i, 1)
                value = number
            }
            sub(/^s/, "", value)
            gsub(/\\040/, " ", value)
            if (value != last || !shown++) print time, value
            last = value
            shown = 1
        }
        $1 == "$scope" { path[depth + 1] = path[depth] $3 "."; depth++ }
        $1 == "$upscope" { depth-- }
        $1 == "$var" && path[depth] $5 == wanted { code = $4 "" }
        /^#/ { time = substr($1, 2) }
        /^[01xz]/ && substr($1, 2) == code { show(substr($1, 1, 1)) }
        /^[bs]/ && $2 "" == code { show($1) }' "$1"
}

# value_is FILE SCOPE.NAME TIME VALUE
value_is() {
    is_file "$1"
    equals "$(changes "$1" "$2" | awk -v time="$3" '$1 <= time { $1 = ""; v = $0 } END { print v }' |
        sed 's/^ //')" "$4"
}

# site REPORT ROW KEY: of the row's first violation.
site() {
    jq -r ".checks[] | select(.id == \"$2\") | .first.$3" "$1"
}

# Every signal that a save file names must be in the VCD.
save_file_fits() {
    local name count=0
    while read -r name; do
        [[ -n $(changes "$2" "${name%\[*:*\]}") ]] || fail "$2 has no $name"
        count=$((count + 1))
    done < <(grep -Ev '^[-@*[]' "$1" | sed 's/.* //')
    ((count > 0)) || fail "$1 names no signal"
}

# small_dump, but DE rises a clock late in the line that starts at 1080 us.
late_dump() {
    small_dump top | awk '/^#/ { time = substr($1, 2) } time == 1084000 && $1 == "14" { $1 = "04" } 1'
}
