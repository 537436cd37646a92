#!/usr/bin/env python3
"""Fits the splitter's weights to gold splits, and reports how well its confidence is calibrated.

Only the rows that the scorer does not reach are fitted. Run it from the repository's root.
"""

import argparse
import math
import os
import subprocess
import tempfile
from pathlib import Path

SETS = ["sandhi", "quotative", "compounds", "hard", "whole"]
SCORED_ROWS = 2000
WEIGHTS = Path("grammar/pali/model/weights.tsv")
STEPS = (1.5, -1.5)
# A weight moves only for a gain that is unlikely to be noise, in points summed over the sets.
LEAST_GAIN = 0.5
TEMPERATURES = (0.8, 1.0, 1.3, 1.6, 2.0)
BINS = ((0.0, 0.6), (0.6, 0.8), (0.8, 0.95), (0.95, 1.01))

Outcome = tuple[float, bool]


class Trial:
    """Compiles a pack with given weights, and scores it."""

    def __init__(self, binary: Path, shared: Path, work: Path) -> None:
        self.binary, self.shared, self.pack = binary, shared, work / "trial.pack"

    def run(self, *command: str | Path, text: str = "") -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, "PALIFST_PACK": str(self.pack)}
        return subprocess.run(
            command, input=text, text=True, capture_output=True, check=True, env=environment
        )

    def compile(self, weights: dict[str, float]) -> None:
        rows = "".join(f"{name}\t{cost:g}\n" for name, cost in weights.items())
        WEIGHTS.write_text(f"# Fitted by tools/fit_splitter.py.\nname\tcost\n{rows}")
        self.run(self.binary, "compile", "grammar/pali", "sandhi-rules/pali", "-o", self.pack)

    def outcomes(self, gold: Path, name: str) -> list[Outcome]:
        """The confidence of each word's first split, and whether that split is right."""
        options = ["--bin", str(self.binary), "--gold", str(gold), "--errors", str(SCORED_ROWS)]
        misses = self.run(self.shared / "score", *options, name).stderr.splitlines()
        missed = {line.split()[2] for line in misses}
        rows = (gold / "pi" / f"{name}.tsv").read_text().splitlines()[:SCORED_ROWS]
        words = "".join(row.split("\t")[0] + "\n" for row in rows)
        splits = self.run(self.binary, "split", "--top", "1", "--to", "tsv", text=words)
        cells = (line.split("\t") for line in splits.stdout.splitlines())
        return [(float(confidence), word not in missed) for word, _, confidence in cells]

    def accuracy(self, gold: Path, weights: dict[str, float]) -> float:
        self.compile(weights)
        figures = self.run(self.shared / "score", "--bin", self.binary, "--gold", gold, *SETS)
        return sum(float(line.split()[1]) for line in figures.stdout.splitlines())

    def log_loss(self, gold: Path, weights: dict[str, float]) -> float:
        self.compile(weights)
        outcomes = [outcome for name in SETS for outcome in self.outcomes(gold, name)]
        return -sum(math.log(max(p if right else 1 - p, 0.01)) for p, right in outcomes)


def fit(trial: Trial, gold: Path) -> None:
    rows = [line.split("\t") for line in WEIGHTS.read_text().splitlines()[2:]]
    weights = {name: float(cost) for name, cost in rows}
    best = trial.accuracy(gold, weights)
    for name in [name for name in weights if name != "temperature"]:
        for step in STEPS:
            while (cost := weights[name] + step) >= 0:
                accuracy = trial.accuracy(gold, {**weights, name: cost})
                if accuracy < best + LEAST_GAIN:
                    break
                best, weights[name] = accuracy, cost
                print(f"{name} {cost:g}: {best / len(SETS):.2f}", flush=True)
    weights["temperature"] = min(
        TEMPERATURES, key=lambda value: trial.log_loss(gold, {**weights, "temperature": value})
    )
    trial.compile(weights)


def report(trial: Trial, gold: Path) -> None:
    outcomes = [outcome for name in SETS for outcome in trial.outcomes(gold, name)]
    print("| Confidence | Words | Mean confidence | Right |\n|---|---|---|---|")
    for low, high in BINS:
        if found := [(p, right) for p, right in outcomes if low <= p < high]:
            mean, right = (sum(column) / len(found) for column in zip(*found, strict=True))
            print(f"| {low:g} to {min(high, 1):g} | {len(found)} | {mean:.0%} | {right:.0%} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path, help="the folder with `score` and `gold`")
    parser.add_argument("--bin", type=Path, default=Path("target/release/palifst"))
    parser.add_argument("--report-only", action="store_true", help="leave the weights as they are")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        trial = Trial(args.bin, args.shared, work)
        (work / "pi").mkdir()
        for name in SETS:
            rows = (args.shared / "gold/pi" / f"{name}.tsv").read_text().splitlines(keepends=True)
            (work / "pi" / f"{name}.tsv").write_text("".join(rows[SCORED_ROWS:]))
        if args.report_only:
            trial.run(args.bin, "compile", "grammar/pali", "sandhi-rules/pali", "-o", trial.pack)
        else:
            fit(trial, work)
        report(trial, args.shared / "gold")


if __name__ == "__main__":
    main()
