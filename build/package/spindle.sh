#!/bin/sh
# The `spindle` command on Linux and macOS. Run as Node, Electron needs no display.
resources=$(dirname "$(dirname "$(readlink -f "$0")")")
electron=$(dirname "$resources")/spindle-bin
[ -e "$electron" ] || electron=$(dirname "$resources")/MacOS/Spindle
ELECTRON_RUN_AS_NODE=1 exec "$electron" "$resources/app.asar/out/main/packaged-cli.js" "$@"
