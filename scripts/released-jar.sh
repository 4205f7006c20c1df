#!/usr/bin/env bash
# Prints the folder that holds the released inbounds.jar and its examples, which it builds from this clone's history on
# first use. Without that history it says so, and prints nothing.
set -euo pipefail
cd "$(dirname "$0")/.."

release=2376a29560e6446f792c3236c796b1bc1b204696
cache=${XDG_CACHE_HOME:-$HOME/.cache}/inbounds

if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
  if [ -e .git ] && [ "$(git rev-parse --is-shallow-repository)" != true ]; then
    echo "The released commit $release is missing from this full clone. Fetch it, or correct it in $0." >&2
    exit 1
  fi
  echo "SKIPPED the checks against the release: this copy is shallow or has no history. Try 'git fetch --unshallow'." >&2
  exit 0
fi

if [ ! -f "$cache/$release/inbounds.jar" ]; then
  echo "Building the released jar (first use only)..." >&2
  mkdir -p "$cache/$release"
  build=$(mktemp -d "$cache/build.XXXXXX")
  trap 'rm -rf "$build"' EXIT
  git archive "$release" | tar -x -C "$build"
  (cd "$build" && MAVEN_OPTS="${MAVEN_OPTS:-} -XX:TieredStopAtLevel=1" mvn -B -q -ntp -Dmaven.test.skip -DskipChecks package >&2)
  # The jar goes last, so a build that is cut short leaves no cache that looks whole.
  cp -R "$build/examples" "$cache/$release/"
  mv "$build/cli/target/inbounds.jar" "$cache/$release/"
fi
echo "$cache/$release"
