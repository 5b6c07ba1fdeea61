@echo off
rem Runs kenshin on Windows. In a checkout, build the jar first: mvn -Dquick -Dmaven.test.skip package
setlocal
set "JAR=%~dp0kenshin.jar"
if exist "%~dp0pom.xml" set "JAR=%~dp0target\kenshin.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem kenshin writes UTF-8.
chcp 65001 >nul
"%JAVA%" "@%~dp0java.options" %KENSHIN_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
