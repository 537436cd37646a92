#!/usr/bin/env python3
"""Times palifst beside foma, HFST, lttoolbox and SQLite, all with the same lexicon."""

import argparse
import os
import sys
from pathlib import Path

import measure
import peers
import report
import texts
from shell import ROOT, BenchError, require_programs, run, say


def existing(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"{text} does not exist")
    return Path(text).resolve()


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(text)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("text", type=existing, help="a Pali file or folder, in any format that `tag` reads")
    add("more", type=existing, nargs="*", help="more texts, timed beside flookup alone")
    add("--work", type=Path, default=ROOT / "target/peers", help="keeps the peers' files")
    add("--page", type=Path, default=ROOT / "docs/speed.md", help="gets the figures")
    add("--palifst", type=existing, help="a binary to time, in place of building one")
    add("--runs", type=positive, default=5, help="rounds of timings on the first text")
    add("--no-library", action="store_true", help="leave out the criterion benchmarks")
    return parser.parse_args()


def link_binary(binary: Path | None, work: Path) -> None:
    if binary is None:
        say("building palifst")
        run("cargo build --release", ROOT)
        binary = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release/palifst"
    if binary != work / "palifst":
        (work / "palifst").unlink(missing_ok=True)
        (work / "palifst").symlink_to(binary)


def main() -> None:
    options = arguments()
    require_programs()
    report.frame(options.page)
    os.environ["LC_ALL"] = "C.UTF-8"
    work = options.work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    link_binary(options.palifst, work)
    peers.compile_lexicon(work)
    first, *more = [texts.prepare(path, work) for path in [options.text, *options.more]]
    say("checking that every tool gives the same analyses")
    agreed, respelled = peers.check(first.distinct, work)
    figures = report.Figures(
        library={} if options.no_library else measure.library(work / first.words),
        one_word=measure.one_word(work),
        texts=[
            measure.text_timings(first, options.runs, in_full=True, work=work),
            *(measure.text_timings(text, 1, in_full=False, work=work) for text in more),
        ],
        forms=peers.count_forms(work),
        agreed=agreed,
        respelled=respelled,
        setting=report.setting(work),
    )
    report.write(figures, options.page)
    print(report.targets(figures))
    say(f"wrote {options.page} and its chart")


if __name__ == "__main__":
    try:
        main()
    except (BenchError, OSError) as error:
        sys.exit(f"bench: {error}")
