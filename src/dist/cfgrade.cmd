@echo off
rem Runs the cfgrade.jar beside this script.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java knows this option from version 17 on.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || (
  echo cfgrade: Java 17 or later is needed. Install it, or set JAVA_HOME to it. 1>&2
  exit /b 2
)
rem cfgrade prints UTF-8.
chcp 65001 >nul
"%JAVA%" -jar "%~dp0cfgrade.jar" %*
exit /b %ERRORLEVEL%
