@echo off
rem For scripts that name this file. The command is etalon.exe.
"%~dp0etalon.exe" %*
exit /b %ERRORLEVEL%
