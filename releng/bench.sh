#!/bin/sh
# usage: bench.sh PRODUCT [NAME...]
# Runs the benchmarks, or those whose class name contains a NAME, and prints each figure beside its limit or baseline.
# A benchmark is a class named *Bench in a test bundle. It gets an empty folder, and prints
# "name, measured, limit, unit" with tabs between them.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
product=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PANELWRIGHT_DATA="$work/data"
classes=$(printf '%s:' "$root"/tests/*/target/classes)

printf '%-76s %10s %10s\n' Figure Measured Limit
for source in "$root"/tests/*/src/org/panelwright/*/bench/*Bench.java "$root"/tests/*/src/org/panelwright/*/*/bench/*Bench.java; do
  class=$(echo "${source##*/src/}" | sed 's/\.java$//; s|/|.|g')
  wanted=$(($# == 0))
  for name; do
    case $class in *"$name"*) wanted=1 ;; esac
  done
  [ $wanted -eq 1 ] || continue
  mkdir "$work/$class"
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dpanelwright.root="$root" \
    -cp "$classes$product/lib/*:$product/plugins/*" "$class" "$work/$class" >"$work/figures"
  awk -F '\t' 'NF == 4 { printf "%-76s %10s %10s %s\n", $1, $2, $3, $4 }' "$work/figures"
done
