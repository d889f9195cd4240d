#!/usr/bin/env bash
# Opens the IDE on a double click in the Finder.
exec "$(dirname "${BASH_SOURCE[0]}")/railbench" ide
