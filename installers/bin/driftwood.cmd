@echo off
"%~dp0..\runtime\bin\java.exe" "@%~dp0..\jvm\common.options" --enable-native-access=javafx.graphics -cp "%~dp0..\app\*" driftwood.app.Main %*
