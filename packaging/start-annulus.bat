@echo off
rem Double-click this file, or drop a spreadsheet on it, to open the start page in the browser.
setlocal
title annulus
rem The window stays open after a failure, so that its message can be read.
set "ANNULUS_WINDOW=1"
if not exist "%~dp0bin\annulus.bat" goto packed
"%~dp0bin\annulus.bat" start %*
exit /b

:packed
echo First unpack the whole zip file: right-click it and choose "Extract All".
echo Primeiro descompacte todo o arquivo zip, com "Extrair Tudo".
echo Primero descomprima todo el archivo zip, con "Extraer todo".
pause
exit /b 3
