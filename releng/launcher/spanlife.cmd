@echo off
rem Starts an installed Spanlife. SPANLIFE_JAVA_OPTIONS holds further options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java.exe"
"%JAVA%" --version 2>nul | findstr /r /c:"^[a-z]* 2[5-9]" /c:"^[a-z]* [3-9][0-9]" >nul || (
  echo Spanlife needs Java 25 or later. Install it and set JAVA_HOME to it. 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
"%JAVA%" "@%~dp0java.options" %SPANLIFE_JAVA_OPTIONS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
