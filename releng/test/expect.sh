# shellcheck shell=bash
# The assertion that the shell tests share.

# expect DESCRIPTION COMMAND...: on failure, shows the test's *.log files from the folder named by scratch.
expect() {
    local description=$1
    shift
    if "$@"; then
        echo "ok: $description"
    else
        echo "FAILED: $description" >&2
        tail -n 40 "${scratch:?}"/*.log >&2
        exit 1
    fi
}
