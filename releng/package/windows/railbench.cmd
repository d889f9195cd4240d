@echo off
rem Starts Railbench from this folder, and never writes to it.
rem A path may hold spaces, brackets, ampersands and exclamation marks: so no blocks, and quotes throughout.
setlocal EnableExtensions DisableDelayedExpansion
set "folder=%~dp0"
if not "%folder:!\=%"=="%folder%" goto badFolder
if not "%folder:;=%"=="%folder%" goto badFolder

set "jdk="
for %%j in (javac.exe) do set "jdk=%%~dp$PATH:j"
if defined JAVA_HOME set "jdk=%JAVA_HOME%\bin\"
if exist "%folder%jdk\bin\java.exe" set "jdk=%folder%jdk\bin\"
if not exist "%jdk%javac.exe" goto noJdk

rem This option came with JDK 17, so an older one refuses it.
"%jdk%java.exe" -Xlog:async -version >nul 2>&1
if errorlevel 1 goto oldJdk

if "%~1"=="ide" goto ide

rem Most runs are short: the quick compiler and the simplest collector start soonest. A proof gains from the slow one.
set "compiler=-XX:TieredStopAtLevel=1"
if "%~1"=="prove" set "compiler=-XX:+TieredCompilation"
"%jdk%java.exe" -XX:+UseSerialGC %compiler% -XX:-UsePerfData -Djdk.console=java.base "-DjSerialComm.library.path=%folder%native" %RAILBENCH_JAVA_OPTS% -cp "%folder%lib\*" org.railbench.cli.Main %*
exit /b %errorlevel%

:ide
if "%~2"=="-h" goto help
if "%~2"=="--help" goto help
if not "%~3"=="" goto wrongUsage
rem Each build has a cache of its own. Eclipse would take another's for good, since all jars bear one date.
set /p build=<"%folder%lib\build-id"
set "data=%LOCALAPPDATA%\Railbench"
for %%l in ("%folder%ide\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%folder%ide\plugins\%%~nxl"
set "open="
set "project="
if "%~2"=="" goto startIde
if not exist "%~2" goto noProject
set "open=--open"
set "project=%~f2"
rem A closing backslash would escape the quote after it.
if "%project:~-1%"=="\" set "project=%project%."

:startIde
start "" "%jdk%javaw.exe" -XX:TieredStopAtLevel=1 "-Drailbench.home=%folder%." %RAILBENCH_JAVA_OPTS% -jar "%launcher%" -configuration "%data%\configuration-%build%" -data "%data%\workspace" %open% "%project%"
exit /b 0

:help
echo Usage: railbench ide [PROJECT]
echo Opens the IDE. PROJECT is a folder or a .rail file to show in it.
exit /b 0

:wrongUsage
echo railbench: Usage: railbench ide [PROJECT]>&2
exit /b 2

:noProject
echo railbench: "%~2" does not exist or cannot be read.>&2
exit /b 2

:badFolder
echo railbench: Java cannot run from a path with a semicolon, or a name that ends in '!': move "%folder%".>&2
exit /b 2

:noJdk
echo railbench: No JDK was found: install JDK 17 or later and point JAVA_HOME at it, or unpack one as "%folder%jdk".>&2
exit /b 2

:oldJdk
echo railbench: "%jdk%java.exe" is too old: install JDK 17 or later, and point JAVA_HOME at it.>&2
exit /b 2
