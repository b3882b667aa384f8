; electron-builder includes this file in the Windows installer by its name.
; Where a user's profile carries stray AppContainer permissions, Chromium's sandboxed processes cannot read the
; program's files and crash. S-1-15-2-2 is "all restricted application packages", in any language.
!macro customInstall
  nsExec::Exec '"$SYSDIR\icacls.exe" "$INSTDIR" /grant "*S-1-15-2-2:(OI)(CI)(RX)"'
  ; Most computers do not need it, so a failure does not stop the installation.
  Pop $0
!macroend
