# shellcheck shell=bash disable=SC2154
# Starts the IDE, from a checkout's build or from a package. Needs java.sh.

# prepare_ide ARGUMENT...: refuses what cannot work before anything is built. Sets platform and workspace.
prepare_ide() {
    local usage="Usage: railbench ide [PROJECT]
Opens the IDE. PROJECT is a folder or a .rail file to show in it."
    if [[ ${1-} == -h || ${1-} == --help ]]; then
        echo "$usage"
        exit
    fi
    [[ $# -le 1 && ${1-} != -* ]] || fail "$usage"
    [[ $# -eq 0 || -r $1 ]] || fail "$1 does not exist or cannot be read."

    # shellcheck disable=SC2034 # The caller reads platform.
    case $(uname -sm) in
        "Linux x86_64")
            platform=linux
            workspace=${XDG_DATA_HOME:-${HOME-}/.local/share}/railbench/workspace
            [[ -n ${DISPLAY-}${WAYLAND_DISPLAY-} ]] || fail "The IDE needs a display, and DISPLAY is not set:" \
                "start it from a desktop, log in with ssh -X, or install Xvfb (xvfb on Debian and Ubuntu)."
            ;;
        "Darwin arm64")
            platform=macos
            workspace="${HOME-}/Library/Application Support/Railbench/workspace"
            ide_options+=(-XstartOnFirstThread -Xdock:name=Railbench)
            ;;
        *) fail "This script starts the IDE on Linux x86_64 and on Apple silicon, not on $(uname -sm); see docs/install.md." ;;
    esac
    if ! mkdir -p "$workspace" 2>/dev/null || [[ ! -w $workspace ]]; then
        fail "The IDE keeps its settings in $workspace, which cannot be written."
    fi
}

# start_ide HOME PRODUCT CONFIGURATION [PROJECT]: HOME holds the manual, and Eclipse keeps its caches in CONFIGURATION.
start_ide() {
    exec "$java" "${ide_options[@]}" -Drailbench.home="$1" ${java_options[@]+"${java_options[@]}"} \
        -jar "$2"/plugins/org.eclipse.equinox.launcher_*.jar -configuration "$3" -data "$workspace" ${4+--open "$4"}
}
