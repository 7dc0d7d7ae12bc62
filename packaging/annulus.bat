@echo off
rem Runs annulus on Windows. ANNULUS_OPTS holds further options for Java, such as -Xmx4g.
setlocal
for %%F in ("%~dp0..") do set "ANNULUS_HOME=%%~fF"

set "JAVA=%ANNULUS_HOME%\runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME goto found
set "JAVA="
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
:found
if exist "%JAVA%" goto run
echo annulus needs Java 17 or newer. Use the download that has its own Java, or set JAVA_HOME. 1>&2
if defined ANNULUS_WINDOW pause
exit /b 3

:run
rem Java starts much faster from an archive of its loaded classes, made in the background.
set "ARCHIVE=%ANNULUS_HOME%\lib\classes.jsa"
set "SHARE=-Xshare:auto"
if exist "%ARCHIVE%" set "SHARE=-XX:SharedArchiveFile=%ARCHIVE%"
rem A first heap that holds a whole report. Java would refuse it beside a smaller limit of the user's.
set "HEAP=-Xms232m -Xmn136m -XX:MinHeapFreeRatio=20"
if defined ANNULUS_OPTS set "HEAP="
if defined JAVA_TOOL_OPTIONS set "HEAP="
if defined JDK_JAVA_OPTIONS set "HEAP="
if defined _JAVA_OPTIONS set "HEAP="
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=16 -XX:Tier3BackEdgeThreshold=5000 %HEAP% -XX:MaxTenuringThreshold=1 -XX:-UsePerfData -Xlog:disable "%SHARE%" "-Dannulus.archive=%ARCHIVE%" "-Dannulus.warmUp=%ANNULUS_HOME%\lib\warm-up" %ANNULUS_OPTS% -jar "%ANNULUS_HOME%\lib\annulus.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined ANNULUS_WINDOW if not "%STATUS%"=="0" pause
exit /b %STATUS%
