; Installs Etalon for one user. Defined by the build: IMAGE (the installation), VERSION, OUTPUT, ICON, and REMOVALS (a script
; that removes exactly the files of IMAGE, so that whatever a user has put beside them stays).

Target amd64-unicode
Name "Etalon"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
; Most of the files are compressed already.
SetCompressor zlib
BrandingText "Etalon ${VERSION}"

!define REGISTRATION "Software\Microsoft\Windows\CurrentVersion\Uninstall\Etalon"
!define CLASSES "Software\Classes"
InstallDir "$LOCALAPPDATA\Programs\Etalon"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Etalon"
VIAddVersionKey /LANG=0 FileDescription "Etalon"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Etalon project"

!include LogicLib.nsh
!include MUI2.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "Etalon"
!define MUI_LANGDLL_INFO "Choose a language. 请选择语言。"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!insertmacro MUI_PAGE_WELCOME
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE RequireUsableFolder
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "$INSTDIR\Etalon.exe"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

!macro Text name english chinese
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_SIMPCHINESE} "${chinese}"
!macroend
!insertmacro Text Welcome \
  "This installs Etalon ${VERSION} for you alone, and needs no administrator.$\n$\nAn earlier version is replaced. Your laboratory's records and your settings stay as they are." \
  "本程序为当前用户安装 Etalon ${VERSION}，无需管理员权限。$\n$\n已安装的旧版本将被替换。实验室的记录和您的设置保持不变。"
!insertmacro Text DataStays \
  "Etalon will be removed. Your laboratory's records and your settings stay on this computer." \
  "即将卸载 Etalon。实验室的记录和您的设置仍保留在本机。"
!insertmacro Text Running "Etalon is running. Close it, then try again." "Etalon 正在运行。请先关闭，然后重试。"
!insertmacro Text UnusableFolder "Choose a folder whose path has no #, % or ;." "请选择路径中不含 #、% 或 ; 的文件夹。"
!insertmacro Text Preparing "Preparing for a quick start..." "正在为快速启动做准备……"
!insertmacro Text LongPath \
  "Your PATH is too long to be changed safely, and was left as it is." "环境变量 PATH 过长，为安全起见未作修改。"
!insertmacro Text Calibration "Etalon calibration record" "Etalon 校准记录"
!insertmacro Text Procedure "Etalon procedure" "Etalon 校准程序"
!insertmacro Text Budget "Etalon uncertainty budget" "Etalon 不确定度评定"
!insertmacro Text Orifice "Etalon orifice design" "Etalon 孔板计算书"
!insertmacro Text Driver "Etalon instrument driver" "Etalon 联机设备驱动"

!macro ForEachDocument action
  !insertmacro ${action} calibration $(Calibration)
  !insertmacro ${action} procedure $(Procedure)
  !insertmacro ${action} budget $(Budget)
  !insertmacro ${action} orifice $(Orifice)
  !insertmacro ${action} driver $(Driver)
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

!macro Associate extension title
  WriteRegStr HKCU "${CLASSES}\.${extension}" "" "Etalon.${extension}"
  WriteRegStr HKCU "${CLASSES}\Etalon.${extension}" "" "${title}"
  WriteRegStr HKCU "${CLASSES}\Etalon.${extension}\DefaultIcon" "" "$INSTDIR\Etalon.exe,0"
  WriteRegStr HKCU "${CLASSES}\Etalon.${extension}\shell\open\command" "" '"$INSTDIR\Etalon.exe" "%1"'
!macroend

!macro Dissociate extension title
  DeleteRegKey HKCU "${CLASSES}\Etalon.${extension}"
  ReadRegStr $0 HKCU "${CLASSES}\.${extension}" ""
  ${If} $0 == "Etalon.${extension}"
    DeleteRegKey HKCU "${CLASSES}\.${extension}"
  ${EndIf}
!macroend

; Adds (+) or removes (-) the commands' folder. NSIS reads a PATH beyond its 1023 characters as empty, so ask for its size.
!macro ChangePath sign
  StrCpy $1 0
  System::Call 'advapi32::RegGetValue(p -2147483647, t "Environment", t "Path", i 0x1000ffff, p 0, p 0, *i .r1)'
  StrLen $2 ";$INSTDIR\bin"
  IntOp $1 $1 / 2
  IntOp $1 $1 + $2
  ${If} $1 < ${NSIS_MAX_STRLEN}
    ReadRegStr $0 HKCU Environment Path
    ${WordAdd} "$0" ";" "${sign}$INSTDIR\bin" $0
    WriteRegExpandStr HKCU Environment Path "$0"
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ${Else}
    DetailPrint "$(LongPath)"
  ${EndIf}
!macroend

; A running Etalon holds its Java open. Half an upgrade would be worse than none.
!macro RequireClosed folder
  ${DoWhile} ${FileExists} "${folder}\runtime\bin\server\jvm.dll"
    ClearErrors
    FileOpen $0 "${folder}\runtime\bin\server\jvm.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY`
      SetErrorLevel 2
      Abort "$(Running)"
    ${EndIf}
  ${Loop}
!macroend

InstallDirRegKey HKCU "${REGISTRATION}" InstallLocation

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

; Equinox reads its path as a URL, and a semicolon would split the class path.
Function RequireUsableFolder
  ${StrFilter} "$INSTDIR" "" "" "#%;" $0
  ${If} $0 != $INSTDIR
    MessageBox MB_OK|MB_ICONEXCLAMATION "$(UnusableFolder)" /SD IDOK
    SetErrorLevel 2
    Abort
  ${EndIf}
FunctionEnd

; Each version's own uninstaller knows its files.
!macro RemoveVersionIn folder
  ${If} ${FileExists} "${folder}\uninstall-etalon.exe"
    ExecWait '"${folder}\uninstall-etalon.exe" /S _?=${folder}'
    Delete "${folder}\uninstall-etalon.exe"
    RMDir "${folder}"
  ${EndIf}
!macroend

Section
  Call RequireUsableFolder
  ReadRegStr $R0 HKCU "${REGISTRATION}" InstallLocation
  ${If} $R0 == ""
    StrCpy $R0 $INSTDIR
  ${EndIf}
  !insertmacro RequireClosed $R0
  !insertmacro RequireClosed $INSTDIR
  !insertmacro RemoveVersionIn $R0
  !insertmacro RemoveVersionIn $INSTDIR

  SetOutPath $INSTDIR
  File /r "${IMAGE}/*"
  WriteUninstaller "$INSTDIR\uninstall-etalon.exe"
  WriteRegStr HKCU "${REGISTRATION}" DisplayName "Etalon"
  WriteRegStr HKCU "${REGISTRATION}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${REGISTRATION}" DisplayIcon "$INSTDIR\Etalon.exe"
  WriteRegStr HKCU "${REGISTRATION}" Publisher "The Etalon project"
  WriteRegStr HKCU "${REGISTRATION}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${REGISTRATION}" UninstallString '"$INSTDIR\uninstall-etalon.exe"'
  WriteRegStr HKCU "${REGISTRATION}" QuietUninstallString '"$INSTDIR\uninstall-etalon.exe" /S'
  WriteRegDWORD HKCU "${REGISTRATION}" NoModify 1
  WriteRegDWORD HKCU "${REGISTRATION}" NoRepair 1
  !insertmacro ForEachDocument Associate
  !insertmacro ChangePath +
  ; The shortcut starts in the user's folder, so that nothing is saved into the installation by accident.
  SetOutPath $PROFILE
  CreateShortcut "$SMPROGRAMS\Etalon.lnk" "$INSTDIR\Etalon.exe"

  ; Without its start-up cache Etalon is only slower.
  DetailPrint "$(Preparing)"
  nsExec::Exec '"$INSTDIR\bin\etalon.exe" --prepare-cache'
  Pop $0
  SetErrorLevel 0
SectionEnd

Section Uninstall
  !insertmacro RequireClosed $INSTDIR
  Delete "$SMPROGRAMS\Etalon.lnk"
  !insertmacro ChangePath -
  !insertmacro ForEachDocument Dissociate
  DeleteRegKey HKCU "${REGISTRATION}"
  ${If} ${FileExists} "$INSTDIR\cache\area-*"
    RMDir /r "$INSTDIR\cache"
  ${EndIf}
  !include "${REMOVALS}"
  Delete "$INSTDIR\uninstall-etalon.exe"
  RMDir $INSTDIR
SectionEnd
