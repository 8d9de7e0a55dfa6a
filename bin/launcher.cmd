@echo off
rem Sets up plaid.cmd and plaidc.cmd. They start Java themselves, since CALL would mangle arguments.
set "PLAID_JVM=-XX:StackReservedPages=0 -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED"

set "PLAID_JAVA="
for %%j in (java.exe) do set "PLAID_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "PLAID_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%PLAID_JAVA%" (
  >&2 echo error: cannot find java.exe
  >&2 echo   install a JDK, version 17 or later, and set JAVA_HOME to it
  exit /b 1
)

set "PLAID_LIB=%~dp0..\lib"
if exist "%~dp0checkout.sh" set "PLAID_LIB=%~dp0..\plaid-cli\target\lib"
if not exist "%PLAID_LIB%\plaid-cli.jar" (
  >&2 echo error: cannot find plaid-cli.jar
  >&2 echo   unpack the whole zip, or in a checkout run 'mvn -Dquick -DskipTests package'
  exit /b 1
)
exit /b 0
