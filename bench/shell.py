"""Running the programs that are compared."""

import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

PACKAGES = {
    "foma": "foma",
    "flookup": "foma",
    "hfst-lexc": "hfst",
    "hfst-optimized-lookup": "hfst",
    "lt-comp": "lttoolbox-dev",
    "lt-proc": "lttoolbox",
    "sqlite3": "sqlite3",
    "hyperfine": "hyperfine",
    "time": "time",
}


class BenchError(Exception):
    """Something that stops the benchmark, said in a line or two."""


def require_programs() -> None:
    missing = {package for program, package in PACKAGES.items() if not shutil.which(program)}
    if missing:
        raise BenchError(f"install these Debian packages first: {' '.join(sorted(missing))}")


def quote(path: Path) -> str:
    return shlex.quote(str(path))


def say(message: str) -> None:
    print(f"bench: {message}", file=sys.stderr, flush=True)


def run(command: str, folder: Path) -> str:
    """The output of a shell command, every part of which must succeed."""
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", command],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode:
        raise BenchError(f"`{command}` failed:\n{done.stderr.strip()[-600:]}")
    return done.stdout
