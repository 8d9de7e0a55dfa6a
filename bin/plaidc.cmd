@echo off
rem Compiles Plaid programs. See docs/command-line.md.
setlocal DisableDelayedExpansion
call "%~dp0launcher.cmd" || exit /b 1
"%PLAID_JAVA%" %PLAID_JVM% %JAVA_OPTS% -cp "%PLAID_LIB%\*" plaid.cli.CompileCommand %*
exit /b %ERRORLEVEL%
