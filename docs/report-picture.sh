#!/bin/sh
# Redraws docs/report.png: the top of the page that `funnel run` writes. Needs Chromium.
set -eu
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# FUNNEL names a program that is already built.
if [ -n "${FUNNEL:-}" ]; then
    "$FUNNEL" run --out "$scratch"
else
    cargo run --release -- run --out "$scratch"
fi
"${FUNNEL_CHROMIUM:-chromium}" --headless --no-sandbox --disable-gpu --hide-scrollbars \
    --disable-background-networking --disable-lcd-text --user-data-dir="$scratch/profile" \
    --window-size=1280,722 --screenshot="$PWD/docs/report.png" "file://$scratch/report.html"
