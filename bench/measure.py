"""Times and peak memory, from hyperfine, GNU time and criterion."""

import json
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from peers import FOMA, PALIFST, PEERS
from shell import ROOT, BenchError, quote, run, say
from texts import Text

WORD = "dhammassa"
ONE_WORD = f"./palifst lookup {WORD}"
ONE_QUERY = f"""sqlite3 -readonly lexicon.db "SELECT * FROM forms WHERE form = '{WORD}'" """


@dataclass(frozen=True)
class Timing:
    """The median of some runs, and the peak memory of the last."""

    seconds: float
    megabytes: float


@dataclass(frozen=True)
class TextTimings:
    """Lookups are by the name of the tool."""

    text: Text
    running: dict[str, Timing]
    distinct: dict[str, Timing]
    tag: Timing
    tag_distinct: Timing | None
    tag_two_threads: Timing | None


def hyperfine(command: str, options: str, work: Path) -> float:
    run(f"hyperfine {options} --export-json times.json {shlex.quote(command)}", work)
    return float(json.loads((work / "times.json").read_text())["results"][0]["median"])


def watched(command: str) -> str:
    return f"env time -f %M -o memory.txt {command}"


def peak_megabytes(work: Path) -> float:
    return int((work / "memory.txt").read_text()) * 1024 / 1e6


def batch(command: str, runs: int, work: Path) -> Timing:
    """Hyperfine adds runs to a quick command, up to about three seconds in all."""
    seconds = hyperfine(watched(command), f"--min-runs {runs} --max-runs {max(runs, 10)}", work)
    say(f"{seconds:7.3f} s  {command}")
    return Timing(seconds, peak_megabytes(work))


def one_word(work: Path) -> dict[str, Timing]:
    timings = {}
    for name, command in (("palifst", ONE_WORD), ("sqlite3", ONE_QUERY)):
        run(watched(command), work)
        seconds = hyperfine(command, "--shell none --warmup 50 --runs 1000", work)
        timings[name] = Timing(seconds, peak_megabytes(work))
    return timings


def text_timings(text: Text, runs: int, in_full: bool, work: Path) -> TextTimings:
    """The targets are ratios to flookup, so the other peers, which are slow, run only once."""

    def lookups(words: str) -> dict[str, Timing]:
        return {
            tool.name: batch(tool.batch.format(words), runs if tool in (PALIFST, FOMA) else 1, work)
            for tool in [PALIFST, *(PEERS if in_full else [FOMA])]
        }

    def tag(path: Path, threads: int, runs: int) -> Timing:
        return batch(f"./palifst tag --to conllu --threads {threads} {quote(path)}", runs, work)

    return TextTimings(
        text,
        running=lookups(text.words),
        distinct=lookups(text.distinct),
        tag=tag(text.path, 1, runs),
        tag_distinct=tag(Path(text.distinct), 1, 1) if in_full else None,
        tag_two_threads=tag(text.path, 2, runs) if in_full else None,
    )


def library(words: Path) -> dict[str, float]:
    """The nanoseconds of each benchmark in benches/library.rs."""
    say("building and running the library's benchmarks")
    output = run(
        f"PALIFST_BENCH_WORDS={quote(words)} cargo bench --quiet -p palifst --bench library"
        " -- --output-format bencher",
        ROOT,
    )
    found = re.findall(r"test (\S+) \.\.\. bench: +([\d,]+) ns", output)
    if not found:
        raise BenchError(f"criterion gave no figures:\n{output}")
    return {name: float(time.replace(",", "")) for name, time in found}
