@echo off
rem Runs a Plaid program. See docs/command-line.md.
setlocal DisableDelayedExpansion
call "%~dp0launcher.cmd" || exit /b 1
"%PLAID_JAVA%" %PLAID_JVM% %JAVA_OPTS% -cp "%PLAID_LIB%\*" plaid.cli.RunCommand %*
exit /b %ERRORLEVEL%
