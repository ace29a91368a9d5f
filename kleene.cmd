@echo off
rem Runs Kleene on Windows, and first builds its jar if that is missing.
rem This script has not been tried on Windows: see docs\install.md.
rem Paths and arguments may hold brackets, so no command that uses them stands in a block.
setlocal EnableExtensions DisableDelayedExpansion

set "kleene_root=%~dp0"
set "kleene_jar=%kleene_root%grader\target\kleene.jar"
for %%j in (java.exe) do set "kleene_java=%%~$PATH:j"
if defined JAVA_HOME set "kleene_java=%JAVA_HOME%\bin\java.exe"
if not exist "%kleene_java%" goto no_java
if exist "%kleene_jar%" goto run

where /q mvn
if errorlevel 1 goto no_maven
>&2 echo kleene: building the jar; the first build downloads its libraries.
call mvn -B -q -f "%kleene_root%pom.xml" -Dquick -Dmaven.test.skip package <nul >&2
if errorlevel 1 goto build_failed

:run
rem Kleene prints UTF-8, so the console takes that code page until it ends.
rem chcp would swallow an answer that is piped in, so it reads from nul.
set "kleene_page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "kleene_page=%%p"
chcp 65001 <nul >nul
"%kleene_java%" %JAVA_OPTS% -jar "%kleene_jar%" %*
set "kleene_status=%errorlevel%"
if defined kleene_page chcp %kleene_page% <nul >nul
exit /b %kleene_status%

:no_java
>&2 echo kleene: Java is missing: install a JDK, version 17 or newer, or point JAVA_HOME at one.
exit /b 2

:no_maven
>&2 echo kleene: Maven is missing: install it, and put its bin folder on the PATH.
exit /b 2

:build_failed
>&2 echo kleene: the build failed; Maven's messages are above.
exit /b 2
