@echo off
rem Runs the cifmodsynth command line, from a checkout or from the unpacked archive. JAVA_OPTS reaches the JVM.
setlocal
for %%F in ("%~dp0..") do set "CIFMODSYNTH_HOME=%%~fF"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

set "JAR=%CIFMODSYNTH_HOME%\lib\cifmodsynth.jar"
if exist "%JAR%" goto run
set "JAR=%CIFMODSYNTH_HOME%\.cache\cifmodsynth.jar"
powershell -NoProfile -ExecutionPolicy Bypass -File "%CIFMODSYNTH_HOME%\releng\update-jar.ps1" <nul 1>&2
if errorlevel 1 exit /b 2

:run
rem Standard output is for results alone, so the JVM's own messages go to standard error.
set "OPTIONS=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m"
set "GIVEN=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %JAVA_OPTS% %_JAVA_OPTIONS%"
set "GIVEN=%GIVEN:"=%"
if "%GIVEN:GC =%"=="%GIVEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
if "%GIVEN:RAM=%"=="%GIVEN%" set "OPTIONS=%OPTIONS% -XX:MaxRAMPercentage=75"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%JAR%" org.cifmodsynth.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo cifmodsynth: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 2
