# Shared by ./build and ./panelwright, which set $root. Everything that it prints goes to standard error.
# shellcheck shell=sh disable=SC2154

maven_version=3.9.16
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/panelwright
state=$root/.build

fail() {
  echo "panelwright: error: $*" >&2
  exit 1
}

# Installs the Debian packages that are missing from those named. Other systems are left to their owners.
need_packages() {
  command -v dpkg-query >/dev/null || return 0
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | grep '^installed' | tr -s ' ,' '\n')
  missing=
  for package; do
    echo "$installed" | grep -qxF "$package" || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  remedy="run: sudo apt-get install$missing"
  as_root=
  if [ "$(id -u)" -ne 0 ]; then
    { command -v sudo >/dev/null && { sudo -n true 2>/dev/null || [ -t 0 ]; }; } ||
      fail "these Debian packages are missing:$missing; $remedy"
    as_root=sudo
  fi
  echo "Installing Debian packages:$missing" >&2
  $as_root apt-get update -qq >&2 </dev/null || echo "The package lists could not be refreshed; trying the old ones." >&2
  # shellcheck disable=SC2086
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >&2 </dev/null ||
    fail "these Debian packages could not be installed:$missing; $remedy"
}

# The same for the lists in releng/packages.
need_package_lists() {
  # shellcheck disable=SC2046
  need_packages $(cat "$@")
}

need_jdk() {
  javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  command -v "$javac" >/dev/null || need_packages default-jdk-headless
  major=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ] || fail "building needs JDK 17 or newer; install one, or point JAVA_HOME at it"
}

# Tycho needs Maven 3.9. An older Maven fetches it as an ordinary artifact, which honours the user's mirror;
# it has to do so outside the checkout, whose Tycho extension it could not load.
need_maven() {
  need_jdk
  maven=$cache/apache-maven-$maven_version/bin/mvn
  [ ! -x "$maven" ] || return 0
  command -v mvn >/dev/null || need_packages maven
  command -v mvn >/dev/null || fail "building needs Maven; install any version from 3.6 on"
  echo "Fetching Maven $maven_version" >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  (cd / && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin -DoutputDirectory="$download") >&2 </dev/null ||
    fail "Maven $maven_version could not be fetched; check the network and your Maven settings"
  tar -xzf "$download"/*.tar.gz -C "$download"
  mv "$download/apache-maven-$maven_version" "$cache/"
  rm -rf "$download"
}

# $runner, if set, names a command that wraps Maven.
run_maven() {
  (cd "$root" && ${runner:-} "$maven" -B --no-transfer-progress "$@" </dev/null 9>&-)
}

# One build at a time in a checkout, until the script exits or calls unlock.
lock() {
  mkdir -p "$state"
  exec 9>"$state/lock"
  if command -v flock >/dev/null; then flock 9; fi
}

unlock() {
  exec 9>&-
}

# A checksum of the content of all that goes into the product. The examples are left out, so that editing one builds nothing.
sources_checksum() {
  (cd "$root" && find pom.xml .mvn bundles features releng targetplatform \
    \( -name target -o -name src-gen -o -name '.polyglot.*' -o -name '.tycho-*' \) -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum)
}

# Sets $product to the launcher built for this machine; it need not exist.
find_product() {
  arch=$(uname -m | sed s/arm64/aarch64/)
  products=$root/releng/org.panelwright.product/target/products/org.panelwright.product
  # shellcheck disable=SC2034
  case $(uname -s) in
    Darwin) product=$products/macosx/cocoa/$arch/Eclipse.app/Contents/Eclipse/panelwright ;;
    *) product=$products/linux/gtk/$arch/panelwright ;;
  esac
}

is_built() {
  find_product
  [ -x "$product" ] && [ "$(cat "$state/built" 2>/dev/null)" = "$(sources_checksum)" ]
}

# Runs a Maven build that includes the product, and remembers which sources it was made from.
build_product() {
  checksum=$(sources_checksum)
  rm -f "$state/built"
  run_maven "$@" || return
  find_product
  PANELWRIGHT_PREPARE=1 "$product" --version >/dev/null
  echo "$checksum" >"$state/built"
}

need_product() {
  ! is_built || return 0
  lock
  if ! is_built; then
    need_maven
    echo "Building Panelwright; the first time takes a few minutes (log: $state/build.log)" >&2
    build_product clean package >"$state/build.log" 2>&1 || {
      grep ERROR "$state/build.log" | head -n 20 >&2
      fail "the build failed; see $state/build.log"
    }
  fi
  unlock
}
