#!/usr/bin/env bash
# The pages, as headless Chromium shows them.
# shellcheck source=tests/report/common.sh
source "$(dirname "$0")/common.sh"

# browse PAGE...: what probe.html finds goes to found.json. Every page must suit every window.
browse() {
    local query link flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update --allow-file-access-from-files)
    ((EUID != 0)) || flags+=(--no-sandbox)
    cp "$SOURCE_DIR/tests/report/probe.html" .
    query=$(IFS='&' && echo "$*")
    timeout 120 chromium "${flags[@]}" --user-data-dir="$PWD/profile" \
        --dump-dom "file://$PWD/probe.html?$query" 2>chromium.log >dom.html
    xmllint --html --xpath 'string(//pre)' dom.html 2>/dev/null >found.json
    json_is found.json length $((4 * $#))
    json_is found.json 'map(select(.overflow > 0 or .cutOffLabels > 0 or .foreign > 0 or
        .contrast < 4.5 or .isDark != (.scheme == "dark")) | del(.text))' '[]'
    while read -r link; do
        [[ -f $link ]] || fail "a link leads to $link, which is not there"
    done < <(jq -r '[.[].links[]] | unique[]' found.json)
}

# page_is PAGE FILTER VALUE
page_is() {
    json_is found.json "map(select(.page == \"$1\" and .width == 1100))[0] | $2" "$3"
}

# embedded PAGE N: the page's Nth image, counted from 1.
embedded() {
    grep -o "base64,[^']*" "$1" | sed -n "$2s/base64,//p" | base64 -d
}

test_a_regression_and_its_pages() {
    small_dump >dump.vcd
    convert -size 16x8 xc:black -fill red -draw 'line 0,0 0,7 line 3,0 3,7 line 6,0 6,7
        line 9,0 9,7 line 12,0 12,7 line 15,0 15,7' PNG24:right.png
    convert right.png -fill white -draw 'point 5,2' PNG24:wrong.png
    sed 's/min: 4, max: 4/min: 3, max: 3/; s/first_clock: 4/first_clock: 3/' "$SMALL" >tight.yaml
    cat >s.yaml <<END
scenarios:
  - {name: good, panel: $SMALL, waveform: dump.vcd, expect: right.png}
  - {name: 'spot #1?', panel: $SMALL, waveform: dump.vcd, expect: wrong.png}
  - {name: porch, panel: tight.yaml, waveform: dump.vcd}
  - {name: bus, panel: tm9616, design: model, timing: {write_strobe: 5}, fails: tCCLW}
END
    exits 1 panelsim run s.yaml --out o
    local good=o/s/good/report.html spot=o/s/spot%20%231%3F/report.html porch=o/s/porch/report.html
    browse o/index.html $good ${spot//%/%25} $porch o/s/bus/report.html

    page_is $good '[.verdict, .headlines, .images]' '["pass",[],["16x8"]]'
    page_is $good '.rows' '["line","fclk","hold","back","frame","levels","picture"]'
    page_is $good '.text | contains("No delays were given")' true
    embedded $good 1 | cmp - o/s/good/frame.png

    page_is $spot .headlines '["The picture is not the one expected"]'
    embedded 'o/s/spot #1?/report.html' 3 >expected.png
    embedded 'o/s/spot #1?/report.html' 5 >difference.png
    same_pixels expected.png wrong.png
    equals "$(convert difference.png txt: | grep FF2BD6 | cut -d: -f1)" 5,2

    page_is $porch '[.verdict, .headlines[0], .rows[0]]' \
        '["fail","The horizontal back porch is 1 clock too long","back"]'
    page_is $porch '[.rulers[].label]' '["must be 3 clk","back: 4 clk"]'
    page_is $porch '.rulers[0].length / .rulers[1].length * 100 | round' 75

    page_is o/s/bus/report.html '[.rulers[].label]' '["at least 120 ns","tCCLW: 100 ns"]'
    page_is o/s/bus/report.html '.text | contains("display_control") and contains("as expected")' true

    page_is o/index.html .headlines '["s/spot #1?","s/porch"]'
    page_is o/index.html '.limits[] | select(startswith("line|"))' \
        'line|3|24 clk on it|30 clk nearest 24'
    page_is o/index.html '.limits[] | select(startswith("tCCLW|"))' 'tCCLW|1|120 ns beyond|'
    cmp o/index.html o/report.html
}

test_text_stays_text() {
    local name=${HOSTILE//\//}
    hostile_panel p.yaml
    SCOPE=$HOSTILE small_dump >dump.vcd
    jq -n --arg name "$name" '{$name, panel: "p.yaml", waveform: "dump.vcd"}' >s.yaml
    exits 1 panelsim check p.yaml dump.vcd --out 'a<b>'
    exits 1 panelsim run s.yaml --out o
    browse 'a<b>/report.html' o/index.html
    # The part, the maker, the datasheet, the scope, and twice what the row measures.
    HOSTILE=$HOSTILE page_is 'a<b>/report.html' '.text | split(env.HOSTILE) | length - 1' 6
    page_is o/index.html '.headlines[0]' "$name"
    json_is 'a<b>/report.json' .scope "$HOSTILE"
    equals "$(xmllint --xpath 'string(//testcase/@name)' o/junit.xml)" "$name"
}

test_a_run_that_breaks_off_leaves_no_earlier_page() {
    small_dump >dump.vcd
    exits 0 panelsim check "$SMALL" dump.vcd
    [[ -s $PAGE ]] || fail "there is no page"
    exits 2 panelsim check "$SMALL" dump.vcd --map HS=nothing
    [[ ! -e $PAGE ]] || fail "the earlier page is still there"
}

test_the_difference_picture_has_the_tolerance_that_judged_the_run() {
    local panel=$SOURCE_DIR/tests/run/export/small_stn.yaml setting
    convert -size 16x8 xc:black PNG24:black.png
    exits 0 panelsim export "$panel" --image black.png --frames 40 -o black.vcd
    # The white dot fails either way. The other is 15 % off, and the panel file allows 10 %.
    convert black.png -fill white -draw 'point 5,2' -fill '#262626' -draw 'point 9,4' PNG24:dots.png
    for setting in '20%:5,2' '12%:5,2 9,4'; do
        exits 1 panelsim check "$panel" black.vcd --expect dots.png --set "grey_tolerance=${setting%:*}"
        embedded $PAGE 5 >difference.png
        equals "$(convert difference.png txt: | grep FF2BD6 | cut -d: -f1 | xargs)" "${setting#*:}"
    done
}

run_tests
