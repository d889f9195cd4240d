# shellcheck shell=bash disable=SC2154
# Starts the command line, from a checkout's build or from a package. Needs java.sh.

# class_archive_of INSTALLATION: a class archive fits one JDK and one class path, so its name tells them apart.
class_archive_of() {
    local identity
    identity=$({ LC_ALL=C TZ=UTC ls -inL "$java" && echo "$1"; } | cksum)
    echo "classes-${identity%% *}.jsa"
}

# train_class_archive INSTALLATION STATION ARCHIVE: stores the classes that a check loads, ready to be mapped into memory.
train_class_archive() {
    local draft=$3.$$ options=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$1/lib/*")
    # The archive only saves time. If it cannot be made, an empty one stops every later start from trying again.
    {
        "$java" "${options[@]}" -Xshare:off -XX:DumpLoadedClassList="$draft.txt" org.railbench.cli.Main check "$2" || true
        "$java" "${options[@]}" -Xshare:dump -XX:SharedClassListFile="$draft.txt" -XX:SharedArchiveFile="$draft" ||
            : >"$draft"
    } </dev/null >"${3%/*}/class-archive.log" 2>&1
    rm -f "$draft.txt"
    mv -f "$draft" "$3"
}

# start_cli INSTALLATION ARCHIVE ARGUMENT...
start_cli() {
    local installation=$1 archive=$2
    shift 2

    # Most runs are short: the quick compiler and the simplest collector start soonest. A proof gains from the slow one.
    local compiler=-XX:TieredStopAtLevel=1
    [[ ${1-} != prove ]] || compiler=-XX:+TieredCompilation

    # The JVM refuses a second collector.
    local collector=-XX:+UseSerialGC
    [[ ${RAILBENCH_JAVA_OPTS-} != *-XX:+Use*GC* ]] || collector=-XX:-UseSerialGC

    exec "$java" "$collector" "$compiler" -XX:-UsePerfData \
        -XX:SharedArchiveFile="$archive" -Xshare:auto -DjSerialComm.library.path="$installation/native" \
        -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' ${java_options[@]+"${java_options[@]}"} \
        -cp "$installation/lib/*" org.railbench.cli.Main "$@"
}
