@echo off
rem Starts Pegelrecht. In a checkout it builds the jar first if the sources are newer.
rem The messages have no umlauts, because a batch file is read in the console's code page.
setlocal
set "PR_HOME=%~dp0"
set "PR_JAR=%~dp0target\pegelrecht.jar"
if defined JAVA_HOME set "PATH=%JAVA_HOME%\bin;%PATH%"

where java >nul 2>nul
if errorlevel 1 (
  echo Java wurde nicht gefunden. Installieren Sie ein JDK ab Version 17. 1>&2
  exit /b 70
)

if not exist "%PR_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:PR_HOME; $t = (Get-Item -LiteralPath $env:PR_JAR).LastWriteTime; if (@(Get-Item pom.xml, rules, features, examples) + @(Get-ChildItem src\main, rules, features, examples -Recurse) | Where-Object { $_.LastWriteTime -gt $t }) { exit 9 }" <nul >nul 2>nul
if not "%errorlevel%"=="9" goto run

:build
echo Pegelrecht wird gebaut. Das dauert einige Minuten. 1>&2
pushd "%PR_HOME%"
call mvn -B -q -Dmaven.test.skip=true package 1>&2
set "PR_BUILD=%errorlevel%"
popd
if not "%PR_BUILD%"=="0" (
  echo Der Bau ist fehlgeschlagen. Ist Maven installiert? 1>&2
  exit /b 70
)

:run
java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dsun.misc.unsafe.memory.access=allow %PEGELRECHT_JAVA_OPTS% -jar "%PR_JAR%" %*
exit /b %errorlevel%
