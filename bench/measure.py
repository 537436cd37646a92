"""Times and peak memory, from hyperfine, GNU time and criterion."""

import json
import re
import shlex
import statistics
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from peers import FOMA, PALIFST, PEERS, Tool
from shell import ROOT, BenchError, quote, run, say
from texts import Text

WORD = "dhammassa"
ONE_WORD = f"./palifst lookup {WORD}"
ONE_QUERY = f"""sqlite3 -readonly lexicon.db "SELECT * FROM forms WHERE form = '{WORD}'" """


@dataclass(frozen=True)
class Timing:
    """The median of some runs, and their peak memory."""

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
    eight_threads_megabytes: float


def hyperfine(command: str, options: str, work: Path) -> float:
    run(f"hyperfine {options} --export-json times.json {shlex.quote(command)}", work)
    return float(json.loads((work / "times.json").read_text())["results"][0]["median"])


def watched(command: str) -> str:
    return f"env time -f %M -o memory.txt {command}"


def peak_megabytes(work: Path) -> float:
    return int((work / "memory.txt").read_text()) * 1024 / 1e6


def batch(command: str, work: Path) -> Timing:
    """Hyperfine runs a slow command once, and a quick one for about three seconds."""
    seconds = hyperfine(watched(command), "--min-runs 1 --max-runs 10", work)
    say(f"{seconds:7.3f} s  {command}")
    return Timing(seconds, peak_megabytes(work))


def word(command: str, work: Path) -> Timing:
    run(watched(command), work)
    seconds = hyperfine(command, "--shell none --warmup 20 --runs 100", work)
    return Timing(seconds, peak_megabytes(work))


def by_turns(
    commands: dict[str, str], rounds: int, time: Callable[[str, Path], Timing], work: Path
) -> dict[str, Timing]:
    """A shared machine's speed drifts, so commands that are compared take turns."""
    runs: dict[str, list[Timing]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            runs[name].append(time(command, work))
    return {
        name: Timing(statistics.median(t.seconds for t in own), max(t.megabytes for t in own))
        for name, own in runs.items()
    }


def one_word(work: Path) -> dict[str, Timing]:
    return by_turns({"palifst": ONE_WORD, "sqlite3": ONE_QUERY}, 15, word, work)


def text_timings(text: Text, runs: int, in_full: bool, work: Path) -> TextTimings:
    """The targets are ratios to flookup, so the other peers, which are slow, run only once."""

    def lookups(tools: list[Tool], words: str) -> dict[str, str]:
        return {tool.name: tool.batch.format(words) for tool in tools}

    def tag(path: Path, threads: int) -> str:
        return f"./palifst tag --to conllu --threads {threads} {quote(path)}"

    compared, others = [PALIFST, FOMA], [peer for peer in PEERS if in_full and peer != FOMA]
    commands = lookups(compared, text.words) | {"tag": tag(text.path, 1)}
    if in_full:
        commands["two threads"] = tag(text.path, 2)
    running = by_turns(commands, runs, batch, work)
    one_thread, two_threads = running.pop("tag"), running.pop("two threads", None)
    return TextTimings(
        text,
        running=running | by_turns(lookups(others, text.words), 1, batch, work),
        distinct=by_turns(lookups(compared + others, text.distinct), 1, batch, work),
        tag=one_thread,
        tag_distinct=batch(tag(Path(text.distinct), 1), work) if in_full else None,
        tag_two_threads=two_threads,
        eight_threads_megabytes=batch(tag(text.path, 8), work).megabytes,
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
