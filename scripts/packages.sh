# shellcheck shell=bash
# The Debian packages that each job needs, and their installation.
# shellcheck disable=SC2034  # The scripts that source this file use the lists.

BUILD_PACKAGES=(
    build-essential cmake ninja-build pkg-config verilator
    libyaml-dev libjansson-dev libpng-dev zlib1g-dev libzip-dev libexpat1-dev libxxhash-dev
    liblz4-dev libsystemc-dev iverilog ghdl ghdl-mcode libfdt-dev device-tree-compiler
)
TEST_PACKAGES=(
    check git file time jq libxml2-utils imagemagick mandoc chromium
    yosys nextpnr-ice40 opensta gtkwave sigrok-cli srecord
)
BENCH_PACKAGES=(gtkwave time)
SCREENSHOT_PACKAGES=(gtkwave xvfb xauth chromium imagemagick fonts-dejavu-core)
FUZZ_PACKAGES=(check clang libclang-rt-dev)
LINT_PACKAGES=(git clang-format clang-tidy shellcheck)

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

install_missing() {
    local package missing=() as_root=()
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that these, by their Debian names, are installed:"
        echo "  $*"
        return
    fi
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing with apt-get: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
