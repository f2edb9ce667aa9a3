@echo off
rem Runs Lectern from the folder in which it was unpacked.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "LECTERN_HOME=%%~fF"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
if defined JAVA_HOME goto noJava
where /q java.exe || goto noJava

:run
"%JAVA%" "@%LECTERN_HOME%\lib\jvm.options" "-Dlectern.home=%LECTERN_HOME%" %JAVA_OPTS% --module-path "%LECTERN_HOME%\lib" --module org.lectern.cli/org.lectern.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo lectern: Java was not found. Install Java 17 or later, and put it on the PATH or name its folder in JAVA_HOME.
exit /b 2
