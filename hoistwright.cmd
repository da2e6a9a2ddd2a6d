@echo off
rem Runs Hoistwright on Windows, from the distribution archive or from a checkout that has been built.
setlocal DisableDelayedExpansion

set "JAR=%~dp0app\quarkus-run.jar"
if not exist "%JAR%" set "JAR=%~dp0target\quarkus-app\quarkus-run.jar"
if not exist "%JAR%" (
  echo hoistwright: build it first, with: mvn -Dquick -DskipTests package 1>&2
  exit /b 70
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo hoistwright: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 70
)

set "OPTIONS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m"
if "%~1"=="serve" set "OPTIONS=-XX:+UseParallelGC -Xmx1g -Xss4m"

rem The program prints UTF-8. The dot keeps the folder's last backslash from escaping the quote.
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% %HOISTWRIGHT_JAVA_OPTS% "-Dhoistwright.home=%~dp0." -jar "%JAR%" %*
exit /b %errorlevel%
