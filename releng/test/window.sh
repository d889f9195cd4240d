# shellcheck shell=bash
# Works the IDE's window from outside, as a user would. Needs a display from on-display.

# shows FILE_NAME: that file's editor has the keyboard, with no dialog over it.
shows() {
    [[ $(xdotool getactivewindow getwindowname) == "$1 - Railbench"* ]]
}

# saves_typing FILE: keys that arrive while the workbench is still starting are lost, so retry this.
saves_typing() {
    xdotool type "// typed" && xdotool key Return ctrl+s && sleep 1 && grep -q "// typed" "$1"
}

# A window that is closed while a save is still finishing asks whether to save, so that is dismissed; retry this too.
closes() {
    xdotool key Escape sleep 0.5 key alt+F4 sleep 2
    ! xdotool search --onlyvisible --name ' - Railbench'
}

# has_empty_error_log WORKSPACE
has_empty_error_log() {
    [[ -d $1/.metadata ]] && ! grep . "$1/.metadata/.log" 2>/dev/null
}
