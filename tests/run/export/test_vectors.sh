#!/usr/bin/env bash
# shellcheck source=tests/run/export/common.sh
source "$(dirname "$0")/common.sh"

test_the_stored_vectors_are_what_the_program_exports() {
    "$SOURCE_DIR/scripts/vectors" --check || fail "if this change is meant, run scripts/vectors"
    (($(cat "$SOURCE_DIR"/vectors/*/* | wc -c) < 1000000)) || fail "the vectors are over 1 MB"
}

test_a_changed_file_or_hash_is_noticed_and_one_command_mends_it() {
    mkdir copy
    cp -R "$SOURCE_DIR/vectors/tm9616" copy
    grep ' tm9616/' "$SOURCE_DIR/vectors/manifest.txt" >copy/manifest.txt
    cp -R copy good
    export VECTORS_DIR=$PWD/copy
    exits 0 "$SOURCE_DIR/scripts/vectors" --check
    for file in tm9616/border.rom manifest.txt; do
        sed -i '$s/^/0/' "copy/$file"
        exits 1 "$SOURCE_DIR/scripts/vectors" --check
        exits 0 "$SOURCE_DIR/scripts/vectors"
        exits 0 diff -r good copy
    done
}

# pulses FILE PIN LEVEL: from a stored memh, each length in clocks that the pin stays at the level
# for, as COUNTxLENGTH, and the clock on which it first gets there.
pulses() {
    local file=$SOURCE_DIR/vectors/$1 bit bits word
    bit=$(sed -n "s/.*layout:.* $2=\([0-9]*\).*/\1/p" "$file")
    bits=$(sed -n 's/.*pin bits: //p' "$file")
    words_of "$file" | while read -r word; do
        echo $((16#$word >> bit & 1)) $(((16#$word >> bits) + 1))
    done | awk -v level="$3" '
        function close_pulse() { if (span && !seen[span]++) order[++kinds] = span; span = 0 }
        $1 == level { span += $2; if (first == "") first = now + 0 }
        $1 != level { close_pulse() }
        { now += $2 }
        END {
            close_pulse()
            for (i = 1; i <= kinds; i++) printf "%dx%d ", seen[order[i]], order[i]
            print "from " first " of " now
        }'
}

test_the_stored_vectors_keep_the_datasheets_rows() {
    # TH 800, THp 96, TV 525, TVp 2, Tep 640, TVd 480, TVs 34, The 48.
    equals "$(pulses tcg084/bars.memh HSYNC 0)" "525x96 from 0 of $((525 * 800))"
    equals "$(pulses tcg084/bars.memh VSYNC 0)" "1x$((2 * 800)) from 0 of 420000"
    equals "$(pulses tcg084/bars.memh ENAB 1)" "480x640 from $((34 * 800 + 96 + 48)) of 420000"
    # th 1056, thpw 1 to 40, tv 525, tvpw 1 to 20, thd 800, tvd 480, tvb 23, thb 46.
    equals "$(pulses afv800480/bars.memh HS 0)" "525x20 from 0 of $((525 * 1056))"
    equals "$(pulses afv800480/bars.memh VS 0)" "1x$((10 * 1056)) from 0 of 554400"
    equals "$(pulses afv800480/bars.memh DE 1)" "480x800 from $((23 * 1056 + 46)) of 554400"
    # In clocks of 40 ns: cp.count 240, tWCLH and tWCLL 80 ns, and 240 such lines make 75 Hz.
    equals "$(pulses kcg062/bars-lines-0-1.memh CP 1)" "480x3 from 0 of $((2 * 1389))"
    equals "$(pulses kcg062/bars-lines-0-1.memh CP 0)" '478x2 2x191 from 3 of 2778'
    equals "$(pulses kcg062/bars-lines-0-1.memh LOAD 1)" "2x94 from $((240 * 5)) of 2778"
    equals "$(pulses kcg062/bars-lines-0-1.memh FRM 1)" '1x1389 from 0 of 2778'
    # In clocks of 20 ns: tRW 2 us, tR 2 us, tCCLW 120 ns; and for wf35, tPWLW 12 ns.
    equals "$(pulses tm9616/border.memh RESET 0)" '1x101 from 1 of 4950'
    equals "$(pulses tm9616/border.memh WR 0)" '205x6 from 209 of 4950'
    [[ $(pulses wf35/bars-row-0.memh WR 0) == "$((11 + 3 * 320))x1 "* ]] || fail "wf35's writes"
}

run_tests
