#!/bin/sh
# Makes grammar/pali/model/tagger.tsv again. Run it from the repository's root, and then rebuild.
set -eu

if [ $# -lt 1 ]; then
    echo "usage: $0 BILARA_FOLDER [MORE.conllu | OPTION]..." >&2
    exit 2
fi
canon=$1
shift

labels=$(mktemp)
trap 'rm -f "$labels"' EXIT
python3 tools/labels_to_conllu.py grammar/pali/labels/canon.tsv "$canon" >"$labels"
"${PALIFST:-target/release/palifst}" train "$labels" "$@" -o grammar/pali/model/tagger.tsv
