# shellcheck shell=bash
# Sourced by the scripts beside it. They build and start the benchmarks as ./ratchet does the program.
# shellcheck source=ratchet
source "$(dirname "${BASH_SOURCE[0]}")/../ratchet"
modules=(bench validation engine)
ratchet_main=ratchet.bench.internal.Main
export RATCHET_CHECKOUT=$root
