@echo off
rem The spindle command. Run as Node, Electron writes to this console and gives its exit code.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Spindle.exe" "%~dp0..\app.asar\out\main\packaged-cli.js" %*
exit /b %errorlevel%
