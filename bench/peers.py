"""The other analysers: compiling our lexicon for them, and checking that they agree with us."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from shell import BenchError, run, say

# A word and one of its analyses, as `lemma+NOUN+Case=Dat`.
Row = tuple[str, str]

SCHEMA = """
PRAGMA journal_mode = OFF;
CREATE TABLE forms (form, lemma, upos, feats, PRIMARY KEY (form, lemma, upos, feats)) WITHOUT ROWID;
"""
JOIN = "SELECT forms.* FROM words CROSS JOIN forms ON form = word"


@dataclass(frozen=True)
class Tool:
    """Its commands run in the work folder. In `batch`, `{}` is a file of one word a line."""

    name: str
    batch: str
    parse: Callable[[Iterable[str]], Iterator[Row]]


def parse_columns(lines: Iterable[str]) -> Iterator[Row]:
    for line in lines:
        word, lemma, upos, feats, *_ = line.split("\t")
        if lemma != "_":
            yield word, "+".join([lemma, upos, *(feats.split("|") if feats != "_" else [])])


def parse_xerox(lines: Iterable[str]) -> Iterator[Row]:
    for line in lines:
        if line and "+?" not in line:
            word, analysis, *_ = line.split("\t")
            yield word, analysis


def parse_apertium(lines: Iterable[str]) -> Iterator[Row]:
    for line in lines:
        for unit in re.findall(r"\^(.*?)\$", line):
            word, *analyses = unit.split("/")
            for analysis in analyses:
                if not analysis.startswith("*"):
                    yield word, analysis.replace("<", "+").replace(">", "").replace("_", "=")


PALIFST = Tool("palifst", "./palifst lookup --no-fallback --to tsv < {}", parse_columns)
FOMA = Tool("flookup", "flookup lexicon.foma < {}", parse_xerox)
HFST = Tool("hfst-optimized-lookup", "hfst-optimized-lookup lexicon.hfstol < {}", parse_xerox)
LTTOOLBOX = Tool("lt-proc", "lt-proc lexicon.bin < {}", parse_apertium)
SQLITE = Tool(
    "sqlite3",
    "sqlite3 -readonly -tabs lexicon.db 'CREATE TEMP TABLE words (word)'"
    f" '.import {{}} words' '{JOIN}'",
    parse_columns,
)
PEERS = [FOMA, HFST, LTTOOLBOX, SQLITE]

BUILDS = {
    "lexicon.foma": "foma -q -e 'read lexc lexicon.lexc' -e 'save stack new' -s",
    "lexicon.hfstol": "hfst-lexc -q lexicon.lexc | hfst-invert | hfst-minimize"
    " | hfst-fst2fst -O -o new",
    "lexicon.bin": "./palifst export --to dix -o lexicon.dix && lt-comp lr lexicon.dix new",
    "lexicon.db": f"sqlite3 new '{SCHEMA}' && ./palifst export --to tsv"
    " | sqlite3 -tabs new 'PRAGMA journal_mode = OFF' '.import /dev/stdin forms'",
}


def compile_lexicon(work: Path) -> None:
    """Compiles each peer's file, unless it was made from this very lexicon."""
    run("./palifst export --to lexc -o lexicon.lexc", work)
    digest = hashlib.sha256((work / "lexicon.lexc").read_bytes()).hexdigest()
    for name, command in BUILDS.items():
        stamp = work / f"{name}.sha256"
        if not ((work / name).exists() and stamp.exists() and stamp.read_text() == digest):
            say(f"compiling {name}")
            run(f"rm -f new && {command} && mv new {name}", work)
            stamp.write_text(digest)


def count_forms(work: Path) -> int:
    return int(run("sqlite3 -readonly lexicon.db 'SELECT count(DISTINCT form) FROM forms'", work))


def analyses(tool: Tool, words: str, work: Path) -> dict[str, set[str]]:
    found: dict[str, set[str]] = defaultdict(set)
    for word, analysis in tool.parse(run(tool.batch.format(words), work).splitlines()):
        found[word].add(analysis)
    return dict(found)


def check(words: str, work: Path) -> tuple[int, int]:
    """Stops unless all tools give the same analyses of each listed word.

    Returns how many those are, and how many more palifst finds through editions' spellings.
    """
    listed, ours = analyses(SQLITE, words, work), analyses(PALIFST, words, work)
    if not listed:
        raise BenchError(f"the lexicon has none of the words in {work / words}")
    answers = {tool.name: analyses(tool, words, work) for tool in (FOMA, HFST, LTTOOLBOX)}
    answers[PALIFST.name] = {word: ours[word] for word in listed if word in ours}
    for name, found in answers.items():
        differing = [word for word in {*listed, *found} if listed.get(word) != found.get(word)]
        if differing:
            word = min(differing)
            raise BenchError(
                f"{name} and sqlite3 differ on {len(differing)} words, such as {word}:\n"
                f"  {sorted(found.get(word, []))}\n  {sorted(listed.get(word, []))}"
            )
    return len(listed), len(ours) - len(listed)
