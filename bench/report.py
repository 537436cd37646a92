"""The figures as Markdown and a chart."""

import os
import platform
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import chart
from measure import TextTimings, Timing
from shell import BenchError, run

BEGIN, END = "<!-- bench/run.py writes from here -->", "<!-- to here -->"
VERSIONS = {
    "palifst": "./palifst --version",
    "foma": "foma -v",
    "HFST": "hfst-lexc --version",
    "lttoolbox": "lt-proc --version || true",
    "SQLite": "sqlite3 --version",
}
LIBRARY = {
    "open": "Open the embedded pack",
    "lookup/readings": "`readings`: a listed word, with all its readings",
    "lookup/fst": "`fst::Map::get` on the same forms in UTF-8",
    "lookup/analyses": "`lookup`: a listed word, as owned analyses",
    "split/unlisted": "`split`: a distinct unlisted word",
    "split/long": "`split`: a word of 1,000 letters",
    "tag": "`Tagger`: a running word, with a warm memo",
}


@dataclass(frozen=True)
class Figures:
    """The first text is the one that the targets are measured on."""

    texts: list[TextTimings]
    one_word: dict[str, Timing]
    library: dict[str, float]
    forms: int
    agreed: int
    respelled: int
    setting: str


def setting(work: Path) -> str:
    """The hardware and the version of each tool."""
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    versions = []
    for name, command in VERSIONS.items():
        version = re.search(r"(?:hfst )?(\d+\.\d+\.\d+)", run(f"({command}) 2>&1", work))
        versions.append(f"{name} {version[1]}" if version else name)
    processor = model[1] if model else platform.machine()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}; {', '.join(versions)}"


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(cells) + " |" for cells in [header, *rows]]
    return "\n".join([lines[0], "|" + "---|" * len(header), *lines[1:]])


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.{1 if seconds >= 10 * size else 2}f} {unit}"
    return f"{seconds * 1e9:.0f} ns"


def targets(figures: Figures) -> str:
    def row(job: str, target: str, measured: str, is_met: bool) -> list[str]:
        return [job, target, measured, "yes" if is_met else "**no**"]

    main, ours, query = figures.texts[0], figures.one_word["palifst"], figures.one_word["sqlite3"]
    flookup = main.running["flookup"].seconds
    lookup, tag = flookup / main.running["palifst"].seconds, flookup / main.tag.seconds
    both = main.tag_two_threads or main.tag
    threads = main.tag.seconds / both.seconds
    peaks = [max(text.tag.megabytes, text.eight_threads_megabytes) for text in figures.texts]
    memory = max(both.megabytes, *peaks)
    rows = [
        row("`lookup --no-fallback --to tsv`", "15 × `flookup`", f"{lookup:.1f} ×", lookup >= 15),
        row("`tag --to conllu`, one thread", "2 × `flookup`", f"{tag:.1f} ×", tag >= 2),
        row("The same on two threads", "1.7 × one thread", f"{threads:.2f} ×", threads >= 1.7),
        row("Memory of `tag`, 1 to 8 threads", "Under 200 MB", f"{memory:.0f} MB", memory < 200),
        row(
            "`palifst lookup dhammassa`, whole process",
            f"One `sqlite3` query: {duration(query.seconds)}",
            duration(ours.seconds),
            ours.seconds <= query.seconds,
        ),
        row("Its peak memory", "Under 10 MB", f"{ours.megabytes:.1f} MB", ours.megabytes < 10),
    ]
    if figures.library:
        opening = figures.library["open"] / 1e9
        hit = figures.library["lookup/readings"] / figures.library["lookup/fst"]
        rows += [
            row("Opening the embedded pack", "Under 10 µs", duration(opening), opening < 1e-5),
            row("A hit through `readings`", "1.5 × `fst::Map::get`", f"{hit:.2f} ×", hit <= 1.5),
        ]
    return table(["Job", "Target", "Measured", "Met"], rows)


def text_section(timings: TextTimings) -> str:
    text = timings.text

    def cells(timing: Timing, words: int) -> list[str]:
        return [duration(timing.seconds), f"{words / timing.seconds:,.0f}"]

    def row(job: str, running: Timing, distinct: Timing | None) -> list[str]:
        once = cells(distinct, text.distinct_count) if distinct else ["", ""]
        return [job, *cells(running, text.word_count), f"{running.megabytes:.0f} MB", *once]

    rows = [
        row(f"`{tool}`", time, timings.distinct[tool]) for tool, time in timings.running.items()
    ]
    rows[0][0] = "`palifst lookup`"
    rows.append(row("`palifst tag`, one thread", timings.tag, timings.tag_distinct))
    if timings.tag_two_threads:
        rows.append(row("`palifst tag`, two threads", timings.tag_two_threads, None))
    header = ["Tool", "All words", "Words a second", "Memory", "Distinct words", "Words a second"]
    return (
        f"### `{text.path.name}`: {text.word_count:,} words, {text.distinct_count:,} distinct\n\n"
        + table(header, rows)
    )


def markdown(figures: Figures, picture: str) -> str:
    sections = [
        f"Measured on: {figures.setting}.",
        f"Every tool has the same {figures.forms:,} forms. All gave the same analyses of the "
        f"{figures.agreed:,} distinct words\nof `{figures.texts[0].text.path.name}` that are "
        f"listed. palifst found {figures.respelled:,} more through editions' spellings.",
        f"![Seconds taken by each tool]({picture})",
        "### Targets",
        targets(figures),
        *map(text_section, figures.texts),
    ]
    if figures.library:
        times = [(job, figures.library[name] / 1e9) for name, job in LIBRARY.items()]
        rows = [[job, duration(time), f"{1 / time:,.0f}"] for job, time in times]
        sections += ["### The library", table(["Job", "Time", "A second"], rows)]
    return "\n\n".join(sections)


def picture(timings: TextTimings) -> str:
    def seconds(lookups: dict[str, Timing]) -> dict[str, float]:
        labels = {"palifst": "palifst lookup"}
        return {labels.get(tool, tool): timing.seconds for tool, timing in lookups.items()}

    tagging = {"palifst tag (splits and chooses)": timings.tag.seconds}
    text = timings.text
    return chart.bars(
        {
            f"{text.word_count:,} running words, one thread": seconds(timings.running) | tagging,
            f"{text.distinct_count:,} distinct words: no cache helps": seconds(timings.distinct),
        }
    )


def frame(page: Path) -> tuple[str, str]:
    """What stands before and after the figures in a page, which need not exist yet."""
    old = page.read_text(encoding="utf-8") if page.exists() else f"{BEGIN}{END}\n"
    if BEGIN not in old or END not in old:
        raise BenchError(f"{page} lacks the lines {BEGIN} and {END}")
    return old[: old.index(BEGIN)], old[old.index(END) :]


def write(figures: Figures, page: Path) -> None:
    """Replaces the figures in a page, and the chart beside it."""
    (before, after), svg = frame(page), page.with_suffix(".svg")
    svg.write_text(picture(figures.texts[0]), encoding="utf-8")
    page.write_text(f"{before}{BEGIN}\n\n{markdown(figures, svg.name)}\n\n{after}", "utf-8")
