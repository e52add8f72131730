#!/bin/sh
# Runs the experiment that this target is named after.
exec "${0%/*}/../cli/boxcover" experiment "${0##*/}" "$@"
