@echo off
rem Runs Quenda on Windows. JAVA_HOME chooses the Java, and QUENDA_JAVA_OPTS adds options for it.
setlocal
set "QUENDA_JAVA=java"
if defined JAVA_HOME set "QUENDA_JAVA=%JAVA_HOME:"=%\bin\java"

rem These options keep Java 24 and later from warning about SQLite and Netty. They also tell the
rem version: Java knows the first since 17, and the second since 23.
set "QUENDA_ALLOW=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
"%QUENDA_JAVA%" %QUENDA_ALLOW% -version < nul > nul 2>&1 && goto run
set "QUENDA_ALLOW=--enable-native-access=ALL-UNNAMED"
"%QUENDA_JAVA%" %QUENDA_ALLOW% -version < nul > nul 2>&1 && goto run
echo Quenda needs Java 17 or later, and "%QUENDA_JAVA%" is missing or older. Put its java on the PATH, or set JAVA_HOME. 1>&2
exit /b 1

:run
rem Quenda writes UTF-8, so the console takes that code page until it ends. chcp would swallow piped input.
set "QUENDA_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^< nul') do set "QUENDA_CODE_PAGE=%%p"
chcp 65001 < nul > nul
"%QUENDA_JAVA%" -XX:+UseSerialGC -Xmx512m %QUENDA_ALLOW% -Dfile.encoding=UTF-8 --add-modules jdk.incubator.vector -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,*VectorKernel::*" %QUENDA_JAVA_OPTS% -jar "%~dp0app\quarkus-run.jar" %*
set "QUENDA_STATUS=%errorlevel%"
if defined QUENDA_CODE_PAGE chcp %QUENDA_CODE_PAGE% < nul > nul
exit /b %QUENDA_STATUS%
