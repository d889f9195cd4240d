# shellcheck shell=bash
# The assertions that the shell tests share.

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

# eventually COMMAND...: retries for two minutes.
eventually() {
    local deadline=$((SECONDS + 120))
    until "$@" >/dev/null 2>&1; do
        [[ $SECONDS -lt $deadline ]] || return 1
        sleep 0.5
    done
}

# answers STATUS TEXT COMMAND...: the command ends with that status, and prints that text and no stack trace.
answers() {
    local expected=$1 text=$2 status=0
    shift 2
    "$@" >"$scratch/answer.log" 2>&1 || status=$?
    [[ $status -eq $expected ]] && grep -qF -- "$text" "$scratch/answer.log" && ! grep -qE '^\s+at ' "$scratch/answer.log"
}
