@echo off
"%~dp0..\runtime\bin\java.exe" -XX:+UseSerialGC --enable-native-access=javafx.graphics,ALL-UNNAMED -cp "%~dp0..\app\*" driftwood.app.Main %*
