# shellcheck shell=bash
# Tiny panels of each protocol, and an outside opinion on a CRC.
# shellcheck disable=SC2034  # The tests that source this file use the names.
# shellcheck source=tests/support/cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../support/cli.sh"

# 16x8. A line is 2 + 2 + 16 + 4 clocks of 1 us, and a frame is 1 + 2 + 8 + 3 lines.
RGB=$SOURCE_DIR/tests/run/dut/small.yaml
STN=$SOURCE_DIR/tests/run/export/small_stn.yaml

# Writes tiny.yaml, which is wf35 with 4x2 pixels.
make_tiny_wf35() {
    sed 's/^width: 320/width: 4/; s/^height: 240/height: 2/' "$SOURCE_DIR/csrc/panels/wf35.yaml" >tiny.yaml
}

# The CRC-32 of standard input, from the end of a gzip stream.
gzip_crc() {
    gzip -c | tail -c 8 | od -An -N4 -tx1 | awk '{print toupper($4 $3 $2 $1)}'
}

# repeated COUNT TEXT: the text may hold \x escapes.
repeated() {
    local i
    for ((i = 0; i < $1; i++)); do
        printf '%b' "$2"
    done
}

# header_is FILE KEY VALUE
header_is() {
    is_file "$1"
    equals "$(sed -n "s/^[^a-z]*$2: //p" "$1")" "$3"
}

words_of() {
    grep -v '^//' "$1"
}

# The words of the small RGB panel's border, by arithmetic: DE, VS, HS, R, G, B.
border_words() {
    local line clock x y word
    for ((line = 0; line < 14; line++)); do
        for ((clock = 0; clock < 24; clock++)); do
            x=$((clock - 4))
            y=$((line - 3))
            word=$(((line >= 1) << 4 | (clock >= 2) << 3))
            if ((x >= 0 && x < 16 && y >= 0 && y < 8)); then
                word=$((word | 32 | (x == 0 || x == 15 || y == 0 || y == 7) * 7))
            fi
            printf '%02X\n' "$word"
        done
    done
}
