# shellcheck shell=bash
# Finds the JDK and prepares its environment. Sets java, java_options and ide_options.

fail() {
    echo "railbench: $*" >&2
    exit 2
}

# require_usable_path FOLDER: a colon ends an entry of the class path, and "!/" the name of a jar.
require_usable_path() {
    [[ $1 != *:* && $1/ != *!/* ]] || fail "Java cannot run from a path with a colon, or a name that ends in '!': move $1."
}

# feature_version_of JAVA: 17 for 17.0.15. The release file spares a start of the JVM, but a shim has none.
feature_version_of() {
    local release stated=
    release=$(readlink -f "$1")
    release=${release%/*/*}/release
    [[ ! -r $release ]] || stated=$(<"$release")
    [[ $stated =~ JAVA_VERSION=\"([0-9]+) || $("$1" -version 2>&1) =~ version\ \"([0-9]+) ]] || return 1
    echo "${BASH_REMATCH[1]}"
}

install_jdk="install JDK 17 or later (openjdk-17-jdk on Debian and Ubuntu)"
if [[ -n ${JAVA_HOME-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java && -x ${java}c ]] || fail "JAVA_HOME is not a JDK: $install_jdk, and point JAVA_HOME at it."
elif ! java=$(command -v java) || ! command -v javac >/dev/null; then
    fail "No JDK was found: $install_jdk."
fi
# On macOS, java and javac exist even when no JDK does.
java_version=$(feature_version_of "$java") || fail "No JDK was found: $install_jdk."
[[ $java_version -ge 17 ]] || fail "$java is too old: $install_jdk, and point JAVA_HOME at it."

# shellcheck disable=SC2034 # Read by the scripts that include this one.
read -r -a java_options <<<"${RAILBENCH_JAVA_OPTS-}"

# The optimising compiler would compete with the editors for the processor, and make the first diagram three times slower.
# shellcheck disable=SC2034
ide_options=(-XX:TieredStopAtLevel=1)

# In an ASCII locale Java cannot open a file with a Czech name. A locale that is not installed is ASCII too.
case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac
