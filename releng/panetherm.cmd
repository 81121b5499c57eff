@echo off
rem Runs Panetherm's command line or its workbench on Windows.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

rem An old Java, or a wrong option, would end with 1, the status of a failed verdict.
"%java%" %PANETHERM_JAVA_OPTIONS% -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto no_java

set options=-Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF "-Dpanetherm.dropins=%root%dropins"
if "%~1"=="workbench" goto workbench

:command_line
"%java%" -XX:CompileThresholdScaling=4 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000 %options% %PANETHERM_JAVA_OPTIONS% -cp "%root%lib\*" org.panetherm.cli.Main %*
exit /b %errorlevel%

:workbench
set "plugins="
set "opened="
:next_argument
shift
set "argument=%~1"
if not defined argument goto start_workbench
if "%argument%"=="--plugins" goto add_plugins
rem The command line prints the help, and refuses other options.
if "%argument:~0,1%"=="-" goto command_line
set "mistake=Name one file or folder, not several."
if defined opened goto refuse
set "mistake=The file or folder does not exist."
if not exist "%~f1" goto refuse
rem A backslash before the closing quote would escape it.
set "opened=%~f1"
if "%opened:~-1%"=="\" set "opened=%opened%."
goto next_argument

:add_plugins
shift
set "mistake=Name an existing folder after --plugins."
if "%~1"=="" goto refuse
if not exist "%~f1\" goto refuse
if defined plugins set "plugins=%plugins%;"
set "plugins=%plugins%%~f1\."
goto next_argument

:start_workbench
set "mistake=The workbench for Windows is not in this package."
if not exist "%root%workbench\plugins\org.eclipse.swt.win32*" goto refuse
set "workspace=%USERPROFILE%\panetherm-workspace"
if defined PANETHERM_WORKSPACE set "workspace=%PANETHERM_WORKSPACE%"
for %%f in ("%root%workbench\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
rem Eclipse would write into the installation. Its caches fit one build.
for %%f in ("%root%workbench\plugins\org.panetherm.workbench_*") do set "build=%%~nf"
if defined plugins set options=%options% "-Dpanetherm.plugins=%plugins%"
set "open="
if defined opened set open=-open "%opened%"
"%java%" %options% %PANETHERM_JAVA_OPTIONS% -jar "%launcher%" -configuration "%workspace%\.metadata\configurations\%build%" -data "%workspace%\." %open%
exit /b %errorlevel%

:no_java
echo panetherm: Java 17 or later does not start. Check JAVA_HOME, the PATH and PANETHERM_JAVA_OPTIONS. 1>&2
exit /b 3

:refuse
echo panetherm: error: %mistake% 1>&2
exit /b 2
