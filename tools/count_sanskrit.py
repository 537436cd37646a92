#!/usr/bin/env python3
"""Makes the Sanskrit counts in grammar/sanskrit/model again. Run it from the repository's root."""

import argparse
import lzma
import subprocess
import tempfile
from pathlib import Path

# The scorer skips rows with spaces, so its 2,000 reach this far.
SCORED_ROWS = 2851
SOURCES = ["--sources", "grammar/sanskrit", "--sources", "sandhi-rules/sanskrit"]


def treebank_words(path: Path) -> list[str]:
    """Each word of a treebank, a compound as its members with spaces between them."""
    words: list[str] = []
    members: list[str] = []
    for line in lzma.decompress(path.read_bytes()).decode().splitlines():
        if not line[:1].isdigit():
            members = []
            continue
        cells = line.split("\t")
        members.append(cells[1])
        if "Compound=Yes" not in cells[5] and cells[1] not in ("a", "an"):
            words.append(" ".join(members))
            members = []
    return words


def joined(binary: Path, words: list[str]) -> list[str]:
    command = [str(binary), "merge", "--lang", "sa", "--top", "1", "--to", "tsv"]
    compounds = "".join(f"{word}\n" for word in sorted(set(words)) if " " in word)
    rows = subprocess.run(command, input=compounds, text=True, capture_output=True, check=True)
    forms = {row.split("\t")[0]: row.split("\t")[1] for row in rows.stdout.splitlines()}
    return [forms.get(word, word) for word in words]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("gold", type=Path, help="the folder with train.conllu.xz and prose.tsv")
    parser.add_argument("--bin", type=Path, default=Path("target/release/palifst"))
    args = parser.parse_args()
    lines = joined(args.bin, treebank_words(args.gold / "train.conllu.xz"))
    for row in (args.gold / "prose.tsv").read_text().splitlines()[SCORED_ROWS:]:
        written, divided = row.split("\t")[:2]
        lines += [written, divided.replace(" + ", " ")]
    with tempfile.NamedTemporaryFile("w", suffix=".txt") as corpus:
        corpus.write("".join(f"{line}\n" for line in lines))
        corpus.flush()
        command = [args.bin, "count", corpus.name, *SOURCES, "-o", "grammar/sanskrit/model"]
        subprocess.run(command, check=True)


if __name__ == "__main__":
    main()
