# shellcheck shell=bash
# The Maven version that builds Railbench, and where it is kept.

maven_version=3.9.16
maven_home=${root:?}/.build/apache-maven-$maven_version

require_maven() {
    [[ -x $maven_home/bin/mvn ]] || command -v mvn >/dev/null ||
        fail "Maven was not found: install any version of it (maven on Debian and Ubuntu)."
}
