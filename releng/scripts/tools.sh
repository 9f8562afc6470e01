# Sourced by the other scripts once they have set $root: finds or fetches the JDK, Maven and Debian packages.
# shellcheck shell=bash

MAVEN_VERSION=3.9.16
# The oldest Java that Etalon runs on, and the one in the Windows package, as conda-forge numbers it.
JAVA_21=21.0.10
tools=${XDG_CACHE_HOME:-$HOME/.cache}/etalon-build

fail() {
  echo "etalon: $*" >&2
  exit 1
}

# Installs those of the Debian packages that are missing, where it may. Otherwise names them and returns 1.
need_packages() {
  local missing=() package sudo=()
  if ! command -v dpkg-query >/dev/null; then
    echo "etalon: not a Debian system; make sure that the equivalents of these are installed: $*" >&2
    return 0
  fi
  for package; do
    # Newer releases renamed some libraries with the suffix t64.
    case $(dpkg-query -W -f '${Status}\n' "$package" "${package}t64" 2>/dev/null) in
      *'ok installed'*) ;;
      *) missing+=("$package") ;;
    esac
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo -n)
  if ${sudo[@]+"${sudo[@]}"} apt-get update -qq >&2 &&
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${apt_option:-} "${missing[@]}" >&2; then
    return 0
  fi
  echo "etalon: could not install packages; run: sudo apt-get install ${missing[*]}" >&2
  return 1
}

# The same, without the packages that these recommend.
need_bare_packages() {
  apt_option=--no-install-recommends need_packages "$@"
}

# Reads a JDK's release file, since starting each candidate would take seconds.
find_jdk() {
  local javac home major
  javac=$(command -v javac) && javac=$(readlink -f "$javac")
  for home in "${JAVA_HOME:-}" "${javac%/bin/javac}" /usr/lib/jvm/* /opt/java/* "$HOME"/.sdkman/candidates/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    [ -x "$home/bin/javac" ] && [ -r "$home/release" ] || continue
    major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if [ "${major:-0}" -ge 21 ]; then
      export JAVA_HOME=$home
      return 0
    fi
  done
  return 1
}

need_jdk() {
  find_jdk || { need_packages openjdk-21-jdk && find_jdk; } ||
    fail "a JDK 21 or newer is needed; install one (Debian: openjdk-21-jdk) or point JAVA_HOME at it"
}

# Runs Maven 3.9, which Tycho needs. Whatever Maven is installed fetches it, from outside the project.
maven() {
  local home=$tools/apache-maven-$MAVEN_VERSION scratch
  if [ ! -x "$home/bin/mvn" ]; then
    command -v mvn >/dev/null || need_packages maven || fail "Maven is needed"
    mkdir -p "$tools"
    scratch=$(mktemp -d "$tools/fetch.XXXXXX")
    (cd "$scratch" &&
      mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" >&2 &&
      tar xzf ./*.tar.gz && mv "apache-maven-$MAVEN_VERSION" "$tools") || fail "could not fetch Maven $MAVEN_VERSION"
    rm -rf "$scratch"
  fi
  (cd "$root" && "$home/bin/mvn" -B -ntp "$@")
}

# What the product needs to open a window and to print.
need_runtime_packages() {
  need_packages libgtk-3-0 fonts-liberation2 fonts-dejavu-core fonts-droid-fallback
}

need_test_programs() {
  need_runtime_packages
  need_packages xvfb xauth openbox socat mbpoll poppler-utils libxml2-utils libsaxonhe-java fonts-hanazono \
    postgresql zbar-tools xmlsec1 openssl
  # veraPDF judges the archive format of certificates. Debian lacks it, so its test is skipped without micromamba.
  if ! command -v verapdf >/dev/null && command -v micromamba >/dev/null; then
    verapdf=$tools/verapdf-1.31.35
    [ -x "$verapdf/bin/verapdf" ] || micromamba create -q -y --no-deps -p "$verapdf" -c conda-forge verapdf=1.31.35
    PATH=$PATH:$verapdf/bin
  fi
}

# Runs a Maven command that tests, and then names the tests that were skipped or failed.
run_tests() {
  local code=0
  # The workbench's tests save into the laboratory folder, which must not be the user's.
  unset ETALON_LAB
  rm -rf "$root"/tests/*/target/surefire-reports
  "$@" --fail-at-end || code=$?
  "$JAVA_HOME/bin/java" -Dstdout.encoding=UTF-8 "$root/releng/checks/TestSummary.java" "$root/tests"
  return $code
}

# Starts a display of the script's own, so that tests neither need a desktop nor disturb one. End it by killing $xvfb.
start_display() {
  local number
  number=$(mktemp)
  Xvfb -displayfd 3 -screen 0 1920x1080x24 -nolisten tcp -noreset 3>"$number" >/dev/null 2>&1 &
  xvfb=$!
  until [ -s "$number" ]; do
    kill -0 "$xvfb" || fail "Xvfb did not start"
    sleep 0.1
  done
  DISPLAY=:$(cat "$number")
  rm "$number"
  export DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1
  # Without a window manager, the focus does not return from a dialog. It ends with its display.
  openbox --sm-disable >/dev/null 2>&1 &
}

case $(uname -s) in
  Darwin) product=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=linux/gtk/x86_64 ;;
esac
product=$root/releng/org.etalon.product/target/products/etalon/$product
stamp=$root/.build/built

# Folders count too, so that a deleted file is noticed. A build touches only those that hold a target folder.
product_is_current() {
  [ -e "$stamp" ] && [ -x "$product/bin/etalon" ] &&
    [ -z "$(cd "$root" && find pom.xml .mvn targetplatform bundles features releng/launch releng/checks \
      releng/org.etalon.product \( -name target -o -path 'bundles/*/bin' \) -prune -o -newer "$stamp" \
      ! -name '.polyglot.*' ! -name .tycho-consumer-pom.xml \( -type f -o -path '*/*/*' \) -print -quit)" ]
}

# Runs a Maven build that assembles the product. The stamp dates from its start, so edits made meanwhile count.
build_product() {
  mkdir -p "$root/.build"
  rm -f "$stamp"
  touch "$stamp.pending"
  maven "$@" && mv "$stamp.pending" "$stamp"
}
