# shellcheck shell=bash
# Says which files an installation (cli or ide) is built from, and names it after their content.

# find_sources KIND FIND_ACTION...: runs the action on each source under the working directory.
find_sources() {
    local kind=$1 entry
    local paths=(pom.xml .mvn targetplatform releng/build releng/CopyBundles.java plugins/pom.xml)
    shift
    [[ $kind == cli ]] || paths+=(features/*/*.* releng/product/*.* examples/*/*.rail)
    for entry in plugins/*/*; do
        case $kind:$entry in
            */test | */target | */src-gen | */bin | *.tests/* | cli:plugins/org.railbench.ui*) ;;
            *) paths+=("$entry") ;;
        esac
    done
    # Hidden and backup files belong to editors.
    find "${paths[@]}" -type f ! -name '.*' ! -name '*~' "$@"
}

# fingerprint_of KIND FOLDER: content rather than time stamps, so that a deleted or restored file counts too.
fingerprint_of() {
    local sum
    sum=$(cd "$2" && find_sources "$1" -exec cksum {} + | LC_ALL=C sort | cksum)
    echo "${sum%% *}"
}

# installation_of KIND CHECKOUT: the folder that holds, or will hold, the build of the present sources.
installation_of() {
    echo "$2/.build/$1-$(fingerprint_of "$1" "$2")"
}
