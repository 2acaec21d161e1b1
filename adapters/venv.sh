# Sourced by the scripts here. They keep their Python environments under target/, out of the way.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# make_venv NAME REQUIREMENTS...: sets $python, and installs only when the requirements have changed.
make_venv() {
    local venv=$root/target/venvs/$1
    shift
    python=$venv/bin/python
    if ! cat "$@" | cmp -s - "$venv/installed"; then
        python3 -m venv --clear "$venv"
        "$python" -m pip install --quiet --disable-pip-version-check --no-compile "${@/#/--requirement=}"
        cat "$@" >"$venv/installed"
    fi
}

# Sets $TARIFFCHECK to a release build, unless it already names a binary.
find_binary() {
    if [ -z "${TARIFFCHECK:-}" ]; then
        cargo build --quiet --release --manifest-path "$root/Cargo.toml"
        TARIFFCHECK=${CARGO_TARGET_DIR:-$root/target}/release/tariffcheck
    fi
    TARIFFCHECK=$(realpath "$(command -v "$TARIFFCHECK")")
    export TARIFFCHECK
}
