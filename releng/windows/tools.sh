# Sourced after releng/scripts/tools.sh: what making and checking the Windows packages needs.
# shellcheck shell=bash disable=SC2154

windows=$root/releng/windows

# Sets $windows_jdk: the one that ETALON_WINDOWS_JDK names, or conda-forge's. Returns 1 if there is none.
find_windows_jdk() {
  local fetched=$tools/windows-jdk-$JAVA_21
  windows_jdk=${ETALON_WINDOWS_JDK:-$fetched/Library/lib/jvm}
  if [ -n "${ETALON_WINDOWS_JDK:-}" ]; then
    [ -f "$windows_jdk/bin/jlink.exe" ] || fail "ETALON_WINDOWS_JDK names no JDK for Windows: $windows_jdk"
  elif [ ! -d "$windows_jdk" ] && command -v micromamba >/dev/null; then
    micromamba create -q -y --no-deps --platform win-64 -p "$fetched" -c conda-forge "openjdk=$JAVA_21" >&2 || return 1
  fi
  [ -f "$windows_jdk/bin/jlink.exe" ]
}

need_windows_tools() {
  need_bare_packages wine wine64 nsis gcc-mingw-w64-x86-64-win32 icoutils librsvg2-bin zip
}

# Makes a Windows 10 in the given folder, for the function "wine".
make_prefix() {
  export WINEPREFIX=$1 WINEARCH=win64 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=d'
  # Wine names the user's folder after this variable.
  USER=$(id -un)
  export USER
  # Debian's wrapper would ask for a 32-bit Wine, which nothing here needs.
  wine_program=$(dpkg -L wine64 2>/dev/null | grep 'wine/wine64$' || type -P wine)
  wine wineboot -i >/dev/null 2>&1
  wine winecfg -v win10 >/dev/null 2>&1
  # Under Wine 8, Java crashes when it lists the network's interfaces, as its own source of random numbers and its
  # look-up of the loopback address would. These options belong to Wine, not to the product.
  printf 'security.provider.1=SunMSCAPI\nsecurity.provider.12=SUN\n' >"$WINEPREFIX/drive_c/wine.security"
  wine_java_options='-XX:-PrintWarnings -Djava.net.preferIPv4Stack=true -Djava.security.properties=C:/wine.security'
}

# The prefix has no fonts. Free ones stand in under the names of Windows' own, which proves only Etalon's search for them.
add_fonts() {
  local fonts=$WINEPREFIX/drive_c/windows/Fonts free=/usr/share/fonts/truetype style name description
  for style in Regular: Bold:bd Italic:i BoldItalic:bi; do
    cp "$free/liberation2/LiberationSans-${style%:*}.ttf" "$fonts/arial${style#*:}.ttf"
    cp "$free/liberation2/LiberationSerif-${style%:*}.ttf" "$fonts/times${style#*:}.ttf"
  done
  cp "$free/dejavu/DejaVuSans.ttf" "$fonts/seguisym.ttf"
  cp "$free/wqy/wqy-microhei.ttc" "$fonts/msyh.ttc"
  # The window's font, as a LOGFONTW: 12 pixels high, of normal weight, with its name in 64 bytes.
  description=f4,ff,ff,ff,$(printf '00,%.0s' {1..12})90,01,00,00,00,00,00,01,00,00,00,00
  description+=$(printf '%-32s' WenQuanYi_Micro_Hei | tr ' _' '\0 ' | iconv -t UTF-16LE | od -An -v -tx1 | tr ' ' , | tr -d '\n')
  {
    printf 'REGEDIT4\n[HKEY_CURRENT_USER\\Control Panel\\Desktop\\WindowMetrics]\n'
    for name in Message Menu Status Caption Icon; do
      echo "\"${name}Font\"=hex:$description"
    done
  } >"$WINEPREFIX/drive_c/fonts.reg"
  wine regedit /S 'C:\fonts.reg'
}

# The locale chooses the language of Windows and its code page.
wine() {
  env LC_ALL="${wine_locale:-C.UTF-8}" LOCPATH="${wine_locales:-}" JAVA_TOOL_OPTIONS="${wine_java_options:-}" \
    timeout 600 "$wine_program" "$@"
}

# Ends the programs of this prefix, and no others.
end_wine() {
  [ -z "${wine_program:-}" ] || { wineserver -k && wineserver -w; } 2>/dev/null || true
}

# Arguments: the installation, its version, its icon, and the installer to write.
make_installer() {
  local removals
  removals=$(mktemp)
  (cd "$1" && find . -mindepth 1 -depth \( -type d -printf 'RMDir "%P"\n' -o -printf 'Delete "%P"\n' \)) |
    sed 's|\$|$$|g; s|/|\\|g; s|"|"$INSTDIR\\|' >"$removals"
  LC_ALL=C.UTF-8 makensis -V2 -WX -INPUTCHARSET UTF8 "-DIMAGE=$1" "-DVERSION=$2" "-DICON=$3" "-DOUTPUT=$4" "-DREMOVALS=$removals" \
    "$windows/installer.nsi" >&2
  rm "$removals"
}

# Arguments: the icon file to write.
make_icon() {
  local size
  for size in 16 24 32 48 256; do
    rsvg-convert -w $size -h $size -o "$1.$size.png" "$root/bundles/org.etalon.ui/icons/etalon.svg"
  done
  icotool -c -o "$1" "$1".{16,24,32,48}.png -r "$1.256.png"
}

# Arguments: the installation, its version, and a folder for the work, with etalon.ico in it.
make_launchers() {
  local compile=(x86_64-w64-mingw32-gcc -municode -O2 -s -Wall -Werror -I "$windows_jdk/include" -I "$windows_jdk/include/win32"
    "$windows/launcher.c" "$3/resources.o")
  printf '#define VERSION "%s"\n#define VERSION_NUMBERS %s,0\n' "$2" "${2//./,}" >"$3/version.h"
  x86_64-w64-mingw32-windres -I "$3" -I "$windows" "$windows/launcher.rc" "$3/resources.o"
  "${compile[@]}" -mwindows -o "$1/Etalon.exe"
  "${compile[@]}" -DCONSOLE -o "$1/bin/etalon.exe"
}
