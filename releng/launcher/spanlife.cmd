@echo off
rem Starts an installed Spanlife. SPANLIFE_JAVA_OPTIONS holds further options for Java, such as -Xmx4g.
setlocal
set "JAVA="
for %%p in (java.exe) do for %%j in ("%~dp0runtime\bin\%%p" "%JAVA_HOME%\bin\%%p" "%%~$PATH:p") do if not defined JAVA if exist "%%~j" (
  "%%~j" --version 2>nul | findstr /r /c:"^[a-z]* 2[5-9]" /c:"^[a-z]* [3-9][0-9]" >nul && set "JAVA=%%~j"
)
if not defined JAVA (
  echo Spanlife needs Java 25 or later. Install it and set JAVA_HOME to it. 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
set "WINDOW="
if "%~1"=="gui" set WINDOW="@%~dp0gui.options"
"%JAVA%" "@%~dp0java.options" %WINDOW% %SPANLIFE_JAVA_OPTIONS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
