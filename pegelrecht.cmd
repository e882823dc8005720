@echo off
rem Starts Pegelrecht, from the unpacked zip or from a checkout. There it builds the jar first if the sources are newer.
rem The messages have no umlauts, because a batch file is read in the console's code page.
setlocal
set "PR_HOME=%~dp0"
set "PR_JAR=%~dp0pegelrecht.jar"
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

where java >nul 2>nul
if errorlevel 1 (
  echo Java wurde nicht gefunden. Installieren Sie Java ab Version 17. 1>&2
  exit /b 70
)

if exist "%PR_HOME%pom.xml" goto checkout
if exist "%PR_JAR%" goto run
echo Neben dem Startskript fehlt pegelrecht.jar. Entpacken Sie das ganze Archiv. 1>&2
exit /b 70

:checkout
set "PR_JAR=%~dp0target\pegelrecht.jar"
if not exist "%PR_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PR_HOME; $t = (Get-Item -LiteralPath $env:PR_JAR).LastWriteTime; if (@(Get-Item pom.xml, rules, features, examples) + @(Get-ChildItem src\main, rules, features, examples -Recurse) | Where-Object { $_.LastWriteTime -gt $t }) { exit 9 }" <nul >nul 2>nul
if not "%errorlevel%"=="9" goto run

:build
echo Pegelrecht wird gebaut. Das dauert einige Minuten. 1>&2
pushd "%PR_HOME%"
call mvn -B -q -Dmaven.test.skip=true -Dnozip package 1>&2
set "PR_BUILD=%errorlevel%"
popd
if not "%PR_BUILD%"=="0" (
  echo Der Bau ist fehlgeschlagen. Ist Maven installiert? 1>&2
  exit /b 70
)

:run
rem The optimising compiler slows a short run down. It pays off for the server, for logs and for a folder of cases.
set "PR_TIER=1"
if "%~1"=="web" set "PR_TIER=4"
if "%~1"=="messung" set "PR_TIER=4"
if "%~1"=="pruefen" if exist "%~2\*" set "PR_TIER=4"
set "PR_OPTS=-Xlog:disable -XX:+UseParallelGC -Xmn64m -XX:-UsePerfData -XX:ReservedCodeCacheSize=240m -XX:TieredStopAtLevel=%PR_TIER% -XX:FreqInlineSize=100 -XX:InlineSmallCode=800 -XX:MaxInlineLevel=6 -Dsun.misc.unsafe.memory.access=allow"
rem The class-data archive halves the start-up time. It fits one jar and one Java, so its name has the sizes of both.
rem Without it everything still works, so a failure is only remembered.
for %%J in (java.exe) do for %%M in ("%%~dp$PATH:J..\lib\modules") do set "PR_JAVA=%%~zM"
for %%F in ("%PR_JAR%") do set "PR_ARCHIVE=%LOCALAPPDATA%\Pegelrecht\pegelrecht-%%~zF-%PR_JAVA%.jsa"
if exist "%PR_ARCHIVE%" goto start
mkdir "%LOCALAPPDATA%\Pegelrecht" >nul 2>nul
del /f /q "%LOCALAPPDATA%\Pegelrecht\pegelrecht-*.jsa" >nul 2>nul
java "-XX:ArchiveClassesAtExit=%PR_ARCHIVE%" %PR_OPTS% -cp "%PR_JAR%" de.pegelrecht.cli.Probestart "%PR_HOME%examples" <nul >nul 2>nul
if not exist "%PR_ARCHIVE%" copy nul "%PR_ARCHIVE%" >nul 2>nul

:start
java "-XX:SharedArchiveFile=%PR_ARCHIVE%" %PR_OPTS% %PEGELRECHT_JAVA_OPTS% -jar "%PR_JAR%" %*
exit /b %errorlevel%
