# shellcheck shell=bash
# Finds the JDK and prepares its environment. Sets java, java_options and ide_options.

fail() {
    echo "railbench: $*" >&2
    exit 2
}

if [[ -n ${JAVA_HOME-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java && -x ${java}c ]] || fail "JAVA_HOME is not a JDK: install JDK 17 and point JAVA_HOME at it."
else
    if ! java=$(command -v java) || ! command -v javac >/dev/null; then
        fail "No JDK was found: install JDK 17 (openjdk-17-jdk on Debian and Ubuntu)."
    fi
fi

# shellcheck disable=SC2034 # Read by the scripts that include this one.
read -r -a java_options <<<"${RAILBENCH_JAVA_OPTS-}"

# The optimising compiler would compete with the editors for the processor, and make the first diagram three times slower.
# shellcheck disable=SC2034
ide_options=(-XX:TieredStopAtLevel=1)

# In an ASCII locale Java cannot open a file with a Czech name. A locale that is not installed is ASCII too.
case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '') export LC_ALL=C.UTF-8 ;;
esac

# class_archive_in INSTALLATION: a class archive fits one JDK and one class path, so its name tells them apart.
class_archive_in() {
    local identity
    identity=$({ LC_ALL=C TZ=UTC ls -inL "$java" && echo "$1"; } | cksum)
    echo "$1/classes-${identity%% *}.jsa"
}
