@echo off
rem Opens the IDE on a double click, or on the folder or file that is dropped here. A refusal stays on screen.
if not exist "%~dp0railbench.cmd" goto packed
rem Without call, cmd would not see that it failed.
call "%~dp0railbench.cmd" ide %* || pause
exit /b

:packed
echo Unpack the whole archive first, and then start Railbench from its folder.
pause
