#!/bin/sh
# usage: package.sh OUT [PLATFORM...]
# Packs the built products into archives in OUT. A platform is linux-x86_64, linux-aarch64, windows-x86_64,
# macos-x86_64, macos-aarch64, cli or p2.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
target=$root/releng/org.panelwright.product/target
products=$target/products/org.panelwright.product
version=$(sed -n 's|^  <version>\(.*\)-SNAPSHOT</version>|\1|p' "$root/pom.xml")
top=panelwright-$version
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Copies the named parts of a product, and what every archive has, into a fresh top folder.
stage() {
  from=$1
  shift
  rm -rf "${work:?}/$top"
  mkdir -p "$work/$top/share"
  for part in lib examples panelwright "$@"; do cp -R "$from/$part" "$work/$top/"; done
  cp -R "$root/README.md" "$root/LICENSE" "$root/THIRD-PARTY.md" "$root/docs" "$work/$top/"
  "${bin}java" -cp "$from/lib/*" org.panelwright.cli.Main completion >"$work/$top/share/panelwright.bash"
}

# A configuration folder that has been run from holds caches too, which name this machine's paths.
stage_ide() {
  stage "$@" plugins
  mkdir "$work/$top/configuration"
  cp -R "$1/configuration/config.ini" "$1/configuration/org.eclipse.equinox.simpleconfigurator" "$work/$top/configuration/"
}

pack() {
  chmod -R u+w,a+rX "$work/$top"
  case $1 in
    *.zip) "${bin}jar" --create --no-manifest --file "$out/$1" -C "$work" "$top" ;;
    *) tar -C "$work" --owner=0 --group=0 -cf - "$top" | gzip -3 >"$out/$1" ;;
  esac
  echo "$out/$1"
}

for platform; do
  arch=${platform#*-}
  case $platform in
    linux-*)
      stage_ide "$products/linux/gtk/$arch"
      cp "$root"/releng/share/* "$work/$top/share/"
      cp "$root/bundles/org.panelwright.ui/icons/logo.svg" "$work/$top/share/panelwright.svg"
      pack "$top-$platform.tar.gz"
      ;;
    windows-*)
      stage_ide "$products/win32/win32/$arch" panelwright.cmd
      rm -r "$work/$top/panelwright" "$work/$top/share"
      pack "$top-$platform.zip"
      ;;
    macos-*)
      stage_ide "$(dirname "$(find "$products/macosx/cocoa/$arch" -type d -name plugins)")"
      pack "$top-$platform.tar.gz"
      ;;
    cli)
      # The jars are the same for every platform; their native code covers 32-bit and 64-bit ARM.
      stage "$products/linux/gtk/$(uname -m)"
      cp "$root/releng/share/70-panelwright.rules" "$work/$top/share/"
      pack "$top-cli.tar.gz"
      ;;
    p2)
      "${bin}jar" --create --no-manifest --file "$out/$top-p2.zip" -C "$target/repository" .
      echo "$out/$top-p2.zip"
      ;;
    *)
      echo "unknown platform $platform" >&2
      exit 2
      ;;
  esac
done
