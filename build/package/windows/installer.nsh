# What the installer adds to electron-builder's: the `spindle` command, and file types that are offered but
# never taken. electron-builder's own associations would overwrite each extension's default program.
# installer-script.ts defines spindleFileTypes, which inserts a macro once for each extension.
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define SPINDLE_CLASSES "Software\Classes"
!define SPINDLE_APPLICATION "${SPINDLE_CLASSES}\Applications\Spindle.exe"
!define SPINDLE_CAPABILITIES "Software\Spindle\Capabilities"
!define SPINDLE_OPEN '"$INSTDIR\Spindle.exe" "%1"'
!define SPINDLE_BIN "$INSTDIR\resources\bin"

!macro spindleOffer EXTENSION NAME CLAIM
  WriteRegStr SHELL_CONTEXT "${SPINDLE_APPLICATION}\SupportedTypes" ".${EXTENSION}" ""
  !if "${CLAIM}" == "generic"
    # Unlike a ProgID, this is not taken for the default where an extension has none.
    WriteRegStr SHELL_CONTEXT "${SPINDLE_CLASSES}\.${EXTENSION}\OpenWithList\Spindle.exe" "" ""
  !else
    WriteRegStr SHELL_CONTEXT "${SPINDLE_CLASSES}\.${EXTENSION}\OpenWithProgids" "Spindle.${EXTENSION}" ""
  !endif
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CLASSES}\Spindle.${EXTENSION}" "" "${NAME}"
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CLASSES}\Spindle.${EXTENSION}\DefaultIcon" "" "$INSTDIR\Spindle.exe,0"
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CLASSES}\Spindle.${EXTENSION}\shell\open\command" "" '${SPINDLE_OPEN}'
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CAPABILITIES}\FileAssociations" ".${EXTENSION}" "Spindle.${EXTENSION}"
!macroend

!macro spindleWithdraw EXTENSION NAME CLAIM
  DeleteRegKey SHELL_CONTEXT "${SPINDLE_CLASSES}\.${EXTENSION}\OpenWithList\Spindle.exe"
  DeleteRegValue SHELL_CONTEXT "${SPINDLE_CLASSES}\.${EXTENSION}\OpenWithProgids" "Spindle.${EXTENSION}"
  DeleteRegKey SHELL_CONTEXT "${SPINDLE_CLASSES}\Spindle.${EXTENSION}"
!macroend

# Gives the user's PATH in $0, and "ok" in $1 if it may be written back. One that is too long for a string
# of NSIS fails to read, just like one that is not there, so the registry is asked which it is.
!macro spindleReadPath
  ClearErrors
  ReadRegStr $0 HKCU Environment Path
  StrLen $2 "$0;${SPINDLE_BIN};;"
  IntOp $2 $2 + 1
  StrCpy $1 ok
  ${If} $2 >= ${NSIS_MAX_STRLEN}
    StrCpy $1 ""
  ${ElseIf} ${Errors}
    StrCpy $2 0
    ${Do}
      EnumRegValue $3 HKCU Environment $2
      ${If} $3 == Path
        StrCpy $1 ""
      ${EndIf}
      IntOp $2 $2 + 1
    ${LoopUntil} $3 == ""
  ${EndIf}
!macroend

!macro spindleWritePath PATH
  ${If} "${PATH}" == ""
    DeleteRegValue HKCU Environment Path
  ${Else}
    WriteRegExpandStr HKCU Environment Path "${PATH}"
  ${EndIf}
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

!macro customInstall
  !insertmacro spindleFileTypes spindleOffer
  WriteRegStr SHELL_CONTEXT "${SPINDLE_APPLICATION}\shell\open\command" "" '${SPINDLE_OPEN}'
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CAPABILITIES}" ApplicationName Spindle
  WriteRegStr SHELL_CONTEXT "${SPINDLE_CAPABILITIES}" ApplicationDescription "${APP_DESCRIPTION}"
  WriteRegStr SHELL_CONTEXT "Software\RegisteredApplications" Spindle "${SPINDLE_CAPABILITIES}"
  # SHCNE_ASSOCCHANGED
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'

  !insertmacro spindleReadPath
  ${If} $1 == ok
    ${WordReplace} ";$0;" ";${SPINDLE_BIN};" ";" "+" $2
    ${If} $0 == ""
      !insertmacro spindleWritePath "${SPINDLE_BIN}"
    ${ElseIf} $2 == ";$0;"
      !insertmacro spindleWritePath "$0;${SPINDLE_BIN}"
    ${EndIf}
  ${EndIf}
  ClearErrors
!macroend

# An update keeps the ProgIDs, because Windows resets a user's choice that names a missing one.
!macro customUnInstall
  ${IfNot} ${isUpdated}
    !insertmacro spindleFileTypes spindleWithdraw
    DeleteRegKey SHELL_CONTEXT "${SPINDLE_APPLICATION}"
    DeleteRegKey SHELL_CONTEXT "${SPINDLE_CAPABILITIES}"
    DeleteRegKey /ifempty SHELL_CONTEXT "Software\Spindle"
    DeleteRegValue SHELL_CONTEXT "Software\RegisteredApplications" Spindle

    !insertmacro spindleReadPath
    ${If} $1 == ok
      ${WordReplace} ";$0;" ";${SPINDLE_BIN};" ";" "+" $2
      ${If} $2 != ";$0;"
        StrCpy $2 $2 -1 1
        !insertmacro spindleWritePath "$2"
      ${EndIf}
    ${EndIf}
  ${EndIf}
  ClearErrors
!macroend
