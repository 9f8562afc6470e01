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
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >&2; then
    return 0
  fi
  echo "etalon: could not install packages; run: sudo apt-get install ${missing[*]}" >&2
  return 1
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
