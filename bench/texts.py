"""A text as the word lists that every tool can read."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from shell import ROOT, BenchError, quote, run, say

# `tag` gives a row to each word of a divided token, all with the same document and offset.
TOKENS = r"""awk -F '\t' '$9 $11 != last { print $1 } { last = $9 $11 }'"""


@dataclass(frozen=True)
class Text:
    """`words` and `distinct` name files in the work folder."""

    path: Path
    words: str
    distinct: str
    word_count: int
    distinct_count: int


def aliases() -> dict[int, str]:
    """The other spellings of letters, which only palifst would know."""
    rows = (ROOT / "grammar/pali/alphabet.tsv").read_text(encoding="utf-8").splitlines()
    groups = [row.split()[1:] for row in rows if row.startswith("alias\t")]
    return {ord(other): letter for letter, *others in groups for other in others}


def fingerprint(path: Path) -> str:
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    facts = [(str(file), file.stat().st_size, file.stat().st_mtime_ns) for file in files]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:12]


def prepare(path: Path, work: Path) -> Text:
    """Writes the words in Roman lower case, in whatever format and script the text is."""
    name = fingerprint(path)
    words, distinct = work / f"words-{name}.txt", work / f"distinct-{name}.txt"
    if not (words.exists() and distinct.exists()):
        say(f"listing the words of {path}")
        tokens = run(
            f"./palifst tag --to tsv {quote(path)} | {TOKENS} | ./palifst transliterate", work
        )
        tokens = unicodedata.normalize("NFC", tokens).lower().translate(aliases())
        found = re.findall(r"[a-z\u00df-\u024f\u1e00-\u1eff]+", tokens)
        if not found:
            raise BenchError(f"{path} has no words")
        words.write_text("\n".join(found) + "\n", encoding="utf-8")
        distinct.write_text("\n".join(dict.fromkeys(found)) + "\n", encoding="utf-8")
    word_count, distinct_count = (file.read_bytes().count(b"\n") for file in (words, distinct))
    return Text(path, words.name, distinct.name, word_count, distinct_count)
