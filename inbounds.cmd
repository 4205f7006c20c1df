@echo off
rem Runs the inbounds command from any folder, and builds it first if it is missing.
setlocal

set "root=%~dp0"
set "jar=%root%cli\target\inbounds.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined INBOUNDS_JAVA_OPTS set "INBOUNDS_JAVA_OPTS=-XX:+UseSerialGC -Xms64m"

"%java%" -version >nul 2>&1 || goto nojava
if exist "%jar%" goto run

echo Building "%jar%" (first use only)... 1>&2
pushd "%root%"
call mvn -B -q -Dmaven.test.skip -DskipChecks package <nul 1>&2
popd
if not exist "%jar%" goto nojar

:run
"%java%" -Dsun.misc.unsafe.memory.access=allow %INBOUNDS_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojava
echo inbounds: Cannot run "%java%". Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:nojar
echo inbounds: The build failed; see above. It needs Maven 3.8 or later. 1>&2
exit /b 1
