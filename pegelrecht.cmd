@echo off
rem Starts Pegelrecht, from the unpacked zip or from a checkout. There it builds the jar first if the sources are newer.
rem The messages have no umlauts, because a batch file is read in the console's code page.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "PR_HOME=%~dp0"
set "PR_JAR=%~dp0pegelrecht.jar"
set "PR_JAVA="
if defined JAVA_HOME goto javahome
for %%J in (java.exe) do set "PR_JAVA=%%~$PATH:J"
if defined PR_JAVA goto found
echo Java wurde nicht gefunden. Installieren Sie Java ab Version 17. 1>&2
exit /b 70

:javahome
set "JAVA_HOME=%JAVA_HOME:"=%"
set "PR_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%PR_JAVA%" goto found
echo Java wurde nicht gefunden: JAVA_HOME nennt den Ordner "%JAVA_HOME%", aber dort fehlt bin\java.exe. Setzen Sie JAVA_HOME auf ein Java ab Version 17, oder entfernen Sie die Variable. 1>&2
exit /b 70

:found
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
call :checkjava
if errorlevel 1 exit /b 70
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
rem The optimising compiler slows a short run down. It pays off for the server, for logs, for maps and for a folder of cases.
set "PR_TIER=1"
if "%~1"=="web" set "PR_TIER=4"
if "%~1"=="messung" set "PR_TIER=4"
if "%~1"=="karte" set "PR_TIER=4"
if "%~1"=="pruefen" if exist "%~2\*" set "PR_TIER=4"
set "PR_OPTS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+UseParallelGC -Xmn64m -XX:-UsePerfData -XX:ReservedCodeCacheSize=240m -XX:TieredStopAtLevel=%PR_TIER% -XX:FreqInlineSize=100 -XX:InlineSmallCode=800 -XX:MaxInlineLevel=6 -Dsun.misc.unsafe.memory.access=allow"
rem The class-data archive halves the start-up time. It fits one jar and one Java, so its name has the sizes of both.
rem Without it everything still works. A note beside it holds its size; the program removes the note of a changed archive.
set "PR_CACHE=%LOCALAPPDATA%\Pegelrecht"
if not defined LOCALAPPDATA set "PR_CACHE=%TEMP%\Pegelrecht"
for %%J in ("%PR_JAVA%") do set "PR_MODULES=%%~dpJ..\lib\modules"
if not exist "%PR_MODULES%" set "PR_MODULES=%PR_JAVA%"
for %%M in ("%PR_MODULES%") do set "PR_STAMP=%%~zM"
for %%F in ("%PR_JAR%") do set "PR_NAME=pegelrecht-%%~zF-%PR_STAMP%.jsa"
set "PR_ARCHIVE=%PR_CACHE%\%PR_NAME%"
set "PR_UNTRAINED="
call :findarchive
if not defined PR_SIZE call :train
set "PR_SHARE=-Xshare:auto"
if defined PR_SIZE if not "%PR_SIZE%"=="0" set "PR_SHARE=-XX:SharedArchiveFile=%PR_ARCHIVE%"

rem Java's own failures exit with 1, and some with 0 or 3. So the program adds 100 to its codes.
"%PR_JAVA%" "%PR_SHARE%" -XX:+VerifySharedSpaces "-Dpegelrecht.archiv=%PR_ARCHIVE%" %PR_OPTS% %PEGELRECHT_JAVA_OPTS% -Dpegelrecht.versatz=100 -jar "%PR_JAR%" %*
set "PR_STATUS=%errorlevel%"
if "%PR_STATUS%"=="170" exit /b 70
if "%PR_STATUS%"=="130" exit /b 130
if %PR_STATUS% LSS 100 goto explain
if %PR_STATUS% GTR 103 goto explain
if defined PR_UNTRAINED call :remember
set /a PR_STATUS=PR_STATUS-100
exit /b %PR_STATUS%

:explain
rem Java has ended without the program's word. In case the archive is to blame, the next start builds a new one.
del /f /q "%PR_ARCHIVE%.txt" >nul 2>nul
call :checkjava
if errorlevel 1 exit /b 70
call :plainjava
"%PR_JAVA%" -Xmx32m -jar "%PR_JAR%" --version <nul >nul 2>nul
if not "%errorlevel%"=="0" goto damaged
echo Java ist nicht gestartet oder abgebrochen; es gibt kein Ergebnis. Kontrollieren Sie die Angaben in PEGELRECHT_JAVA_OPTS und JAVA_TOOL_OPTIONS und, ob genug Arbeitsspeicher frei ist. 1>&2
exit /b 70

:damaged
echo Das Programm kann nicht starten: "%PR_JAR%" ist defekt oder nicht lesbar, oder Java ist defekt. Entpacken Sie das Archiv erneut, oder installieren Sie Java ab Version 17 neu. 1>&2
exit /b 70

:plainjava
rem Drops the options that Java takes from the environment.
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
exit /b 0

:checkjava
rem This costs starts of Java, so it is asked only before a build and after a failure. The last option came with Java 17.
setlocal
call :plainjava
"%PR_JAVA%" -Xmx32m -version <nul >nul 2>nul
if not "%errorlevel%"=="0" goto nostart
"%PR_JAVA%" -Xmx32m -Xlog:async -version <nul >nul 2>nul
if "%errorlevel%"=="0" exit /b 0
echo Das Java "%PR_JAVA%" ist zu alt. Installieren Sie Java ab Version 17, oder setzen Sie JAVA_HOME darauf. 1>&2
exit /b 70

:nostart
echo Das Java "%PR_JAVA%" kann nicht starten. Kontrollieren Sie, ob genug Arbeitsspeicher frei ist, oder installieren Sie Java ab Version 17 neu. 1>&2
exit /b 70

:findarchive
rem Sets PR_SIZE if the archive is as large as its note says.
set "PR_SIZE="
set "PR_NOTED="
if not exist "%PR_ARCHIVE%" exit /b 0
if not exist "%PR_ARCHIVE%.txt" exit /b 0
for /f "usebackq" %%S in ("%PR_ARCHIVE%.txt") do set "PR_NOTED=%%S"
for %%A in ("%PR_ARCHIVE%") do if "%%~zA"=="%PR_NOTED%" set "PR_SIZE=%%~zA"
exit /b 0

:train
mkdir "%PR_CACHE%" >nul 2>nul
call :draft
if not defined PR_DRAFT exit /b 0
setlocal
call :plainjava
"%PR_JAVA%" "-XX:ArchiveClassesAtExit=%PR_DRAFT%\archive" -XX:ErrorFile=nul %PR_OPTS% -cp "%PR_JAR%" de.pegelrecht.app.cli.TrainingRun "%PR_HOME%examples" <nul >nul 2>nul
if not "%errorlevel%"=="0" del /f /q "%PR_DRAFT%\archive" >nul 2>nul
endlocal
if not exist "%PR_DRAFT%\archive" set "PR_UNTRAINED=yes"
goto publish

:remember
rem An empty archive remembers a Java that runs the program but cannot write one.
call :draft
if not defined PR_DRAFT exit /b 0
type nul >"%PR_DRAFT%\archive"

:publish
call :findarchive
if defined PR_SIZE goto published
if not exist "%PR_DRAFT%\archive" goto published
for %%A in ("%PR_DRAFT%\archive") do >"%PR_DRAFT%\note" echo %%~zA
del /f /q "%PR_CACHE%\pegelrecht-*.jsa" "%PR_CACHE%\pegelrecht-*.jsa.txt" >nul 2>nul
move /y "%PR_DRAFT%\archive" "%PR_ARCHIVE%" >nul 2>nul
if not exist "%PR_DRAFT%\archive" move /y "%PR_DRAFT%\note" "%PR_ARCHIVE%.txt" >nul 2>nul
call :findarchive

:published
rmdir /s /q "%PR_DRAFT%" >nul 2>nul
exit /b 0

:draft
rem Sets PR_DRAFT to a new folder. Starts in the same second draw the same numbers, but only one of them can make it.
set "PR_TRIES=0"

:nextdraft
set "PR_DRAFT=%PR_CACHE%\%RANDOM%.tmp"
mkdir "%PR_DRAFT%" >nul 2>nul && exit /b 0
set /a PR_TRIES=PR_TRIES+1
if %PR_TRIES% LSS 20 goto nextdraft
set "PR_DRAFT="
exit /b 0
