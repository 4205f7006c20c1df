#!/usr/bin/env bash
# Runs Ruff on all the Python, and mypy on what is neither a test nor an example. If either is missing, micromamba
# installs both from conda-forge into the user's cache.
set -euo pipefail
cd "$(dirname "$0")/.."

tools=${XDG_CACHE_HOME:-$HOME/.cache}/inbounds/python-tools
PATH=$PATH:$tools/bin
if ! command -v ruff >/dev/null || ! command -v mypy >/dev/null; then
  if ! command -v micromamba >/dev/null; then
    echo "Cannot find ruff and mypy. Install them, or micromamba, which fetches them." >&2
    exit 1
  fi
  micromamba create -q -y -p "$tools" -c conda-forge ruff mypy
fi

ruff check --config config/ruff.toml --no-cache .
ruff format --config config/ruff.toml --no-cache --check .
find . -name '*.py' -not -path '*/.*' -not -path '*/target/*' -not -path '*/test/*' -not -path '*/tests/*' \
  -not -path './examples/*' -exec mypy --strict --cache-dir target/mypy {} +
