@echo off
rem Starts kinne. JAVA_HOME chooses the Java, and KINNE_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "KINNE_JAVA=java"
if defined JAVA_HOME set "KINNE_JAVA=%JAVA_HOME%\bin\java"
"%KINNE_JAVA%" -XX:MaxRAMPercentage=60 %KINNE_JAVA_OPTS% -jar "%~dp0..\lib\kinne.jar" %*
exit /b %ERRORLEVEL%
