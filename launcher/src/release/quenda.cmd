@echo off
rem Runs Quenda on Windows. JAVA_HOME chooses the Java, and QUENDA_JAVA_OPTS adds options for it.
setlocal
set "QUENDA_JAVA=java"
if defined JAVA_HOME set "QUENDA_JAVA=%JAVA_HOME%\bin\java"
"%QUENDA_JAVA%" -version > nul 2>&1
if errorlevel 1 (
  echo Quenda needs Java 17 or later. Put its java on the PATH, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%QUENDA_JAVA%" -XX:+UseSerialGC -Xmx512m --add-modules jdk.incubator.vector -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,*VectorKernel::*" %QUENDA_JAVA_OPTS% -jar "%~dp0app\quarkus-run.jar" %*
exit /b %errorlevel%
