# shellcheck shell=bash
# Makes variants of the designs here as kinds.txt says, runs each on both simulators, and holds the
# verdicts against how it was made. The working folder gets the pictures and the reports.

CAMPAIGN=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

list_kinds() {
    grep -vE '^(#|$|\S+ base )' "$CAMPAIGN/kinds.txt"
}

# Writes 800.png and 640.png, the pictures that rgb.v draws.
draw_pictures() {
    local width
    for width in 800 640; do
        awk -v width=$width 'BEGIN {
            print "P3", width, 480, 255
            for (y = 0; y < 480; y++) for (x = 0; x < width; x++) print x % 256, y % 256, (x + y) % 256
        }' | convert ppm:- "PNG24:$width.png"
    done
}

# draw KEY CHOICES: one of a range or a list, which depends on nothing but the key.
draw() {
    local number choices
    number=$((16#$(md5sum <<<"$1" | cut -c 1-8)))
    if [[ $2 == *..* ]]; then
        echo $((${2%..*} + number % (${2#*..} - ${2%..*} + 1)))
    else
        IFS=, read -ra choices <<<"$2"
        echo "${choices[number % ${#choices[@]}]}"
    fi
}

# list_arguments KEY SIMULATOR SETTING...: of two values for a parameter, the later stands.
list_arguments() {
    local key=$1 simulator=$2 setting
    local -A values
    for setting in "${@:3}"; do
        case $setting in
        +*) echo "-D${setting#+}" ;;
        --*) echo "$setting" ;;
        "$simulator":*) echo "${setting#*:}" ;;
        *:*) ;;
        *) values[${setting%%=*}]=$(draw "$key ${setting%%=*}" "${setting#*=}") ;;
        esac
    done
    echo "--clock=clk=${values[MHZ]}MHz"
    unset 'values[MHZ]'
    for setting in "${!values[@]}"; do
        echo "--param=$setting=${values[$setting]}"
    done | sort
}

# Prints a run's exit code and its failing rows.
summarise() {
    local rows=""
    if [[ -f $1/report.json ]]; then
        rows=$(jq -r '[.checks[] | select(.status == "fail") | .id] | join(",")' "$1/report.json")
    fi
    echo "$(<"$1.code"):$rows"
}

# is_as_made EXPECTED RUN
is_as_made() {
    local summary
    summary=$(summarise "$2")
    case $1 in
    pass) [[ $summary == 0: ]] ;;
    fails:*) [[ $summary == 1:* && ,${summary#1:}, == *,${1#fails:},* ]] ;;
    not-0) [[ $summary == [13]:* ]] ;;
    stops) [[ $summary == 2: ]] && grep -q -- 'behaves like.*--map' "$2.out" ;;
    says:*) [[ $summary == [13]:* ]] || tail -n 1 "$2.out" | grep -q "^PASS.*Unchecked.*${1#says:}" ;;
    esac
}

# judge EXPECTED FOLDER: prints "ok", or what is wrong.
judge() {
    local expected=$1 two=$2/verilator four=$2/icarus
    if [[ $expected == fights ]]; then
        is_as_made fails:levels "$four" && is_as_made not-0 "$two" && echo ok || echo missed
    elif ! is_as_made "$expected" "$two" || ! is_as_made "$expected" "$four"; then
        [[ $expected == pass ]] && echo refused || echo missed
    else
        [[ $(summarise "$two") == "$(summarise "$four")" ]] && echo ok || echo disagree
    fi
}

# run_variant SEED ROUND LINE: prints the judgement, "legal" or "faulty", the variant, and both runs.
run_variant() {
    local panel kind expected settings design base simulator arguments code
    read -r panel kind expected settings <<<"$3"
    read -r _ _ design base < <(grep "^$panel base " "$CAMPAIGN/kinds.txt")
    local folder=$panel-$kind-$2
    mkdir -p "$folder"
    for simulator in verilator icarus; do
        # shellcheck disable=SC2086  # Each holds several settings.
        mapfile -t arguments < <(list_arguments "$1 $folder" $simulator $base $settings)
        code=0
        arguments=(panelsim sim "$panel" "$CAMPAIGN/$design" --simulator "$simulator" "${arguments[@]}")
        echo "${arguments[*]}" >"$folder/$simulator.command"
        "${arguments[@]}" --windows none --out "$folder/$simulator" >"$folder/$simulator.out" 2>&1 || code=$?
        echo $code >"$folder/$simulator.code"
    done
    echo "$(judge "$expected" "$folder") $([[ $expected == pass ]] && echo legal || echo faulty)" \
        "$folder $(summarise "$folder/verilator") $(summarise "$folder/icarus")"
}
