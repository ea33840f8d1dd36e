@echo off
rem Starts the IDE or, given any other command, the command line.
setlocal
set "home=%~dp0"
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"

set "major="
for /f "tokens=3" %%v in ('""%bin%java" -version 2^>^&1 | findstr /c:" version ""') do (
  for /f "delims=.-" %%m in ("%%~v") do set "major=%%m"
)
if not defined major set "major=0"
if %major% lss 17 (
  echo panelwright: error: Java 17 or newer was not found; install it, or point JAVA_HOME at one 1>&2
  if "%~1"=="" pause
  exit /b 2
)
set "options=-XX:+UseSerialGC --enable-native-access=ALL-UNNAMED"
if %major% geq 23 set "options=%options% --sun-misc-unsafe-memory-access=allow"
set "options=%options% %PANELWRIGHT_JAVA_OPTIONS%"

if "%~1"=="" goto ide
if "%~1"=="ide" if not "%~2"=="--help" if not "%~2"=="-h" goto ide
"%bin%java" -XX:TieredStopAtLevel=1 %options% -cp "%home%lib\*" org.panelwright.cli.Main %*
exit /b %errorlevel%

:ide
for %%j in ("%home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
start "" "%bin%javaw" %options% -jar "%launcher%" -data @noDefault %2 %3 %4 %5
