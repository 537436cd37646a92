#!/usr/bin/env python3
"""Join stand-off labels to the Bilara canon, and print the sentences as CoNLL-U.

grammar/pali/labels/README.md describes the labels.
"""

import argparse
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

WORD = re.compile(r"[^\W\d_]+(?:[’”'-]+[^\W\d_]+)*")
TOKEN = re.compile(rf"{WORD.pattern}|\S")
CASES = dict(zip("naidbglv", "Nom Acc Ins Dat Abl Gen Loc Voc".split(), strict=True))
NUMBERS = {"s": "Number=Sing", "p": "Number=Plur"}
GENDERS = {
    "m": "Gender=Masc",
    "f": "Gender=Fem",
    "n": "Gender=Neut",
    "1": "Person=1",
    "2": "Person=2",
}
TENSES = {
    "pr": ["Mood=Ind", "Tense=Pres"],
    "pa": ["Mood=Ind", "Tense=Past"],
    "fu": ["Mood=Ind", "Tense=Fut"],
    "im": ["Mood=Imp"],
    "op": ["Mood=Opt"],
    "co": ["Mood=Cnd"],
}
PLAIN = {"-": "_", "?": "_", "abs": "VerbForm=Conv", "inf": "VerbForm=Inf"}


def feats(tag: str) -> str:
    """The FEATS column for one tag."""
    if tag in PLAIN:
        return PLAIN[tag]
    if re.fullmatch(f"({'|'.join(TENSES)})[123][sp]", tag):
        features = [*TENSES[tag[:2]], f"Person={tag[2]}", NUMBERS[tag[3]]]
    elif re.fullmatch("[naidbglv][sp][mfn12]?", tag):
        features = [f"Case={CASES[tag[0]]}", NUMBERS[tag[1]]]
        features += [GENDERS[letter] for letter in tag[2:]]
    else:
        raise ValueError(f"unknown tag `{tag}`")
    return "|".join(sorted(features))


def row(number: str, form: str, features: str = "_", misc: str = "_") -> str:
    return "\t".join([number, form, "_", "_", "_", features, "_", "_", "_", misc])


def rows(text: str, labels: list[str]) -> Iterator[str]:
    """A word with several tags is a multiword token."""
    words = len(WORD.findall(text))
    if words != len(labels):
        raise ValueError(f"{len(labels)} tags for the {words} words of `{text}`")
    remaining, number = iter(labels), 1
    for form in TOKEN.findall(text):
        tags = next(remaining).split("+") if WORD.match(form) else ["-"]
        if len(tags) > 1:
            yield row(f"{number}-{number + len(tags) - 1}", form)
        for tag in tags:
            misc = "Unscored=Yes" if tag == "?" else "_"
            yield row(str(number), form if len(tags) == 1 else "_", feats(tag), misc)
            number += 1


def read_canon(folder: Path) -> tuple[list[str], dict[str, int]]:
    """The text of every segment in order, and the position of each id."""
    texts: list[str] = []
    positions: dict[str, int] = {}
    for path in sorted(folder.rglob("*.json")):
        for segment, text in json.loads(path.read_text(encoding="utf-8")).items():
            positions[segment] = len(texts)
            texts.append(text)
    return texts, positions


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("labels", type=Path, help="such as grammar/pali/labels/canon.tsv")
    parser.add_argument("canon", type=Path, help="root/pli/ms of bilara-data")
    arguments = parser.parse_args()
    try:
        lines = arguments.labels.read_text(encoding="utf-8-sig").splitlines()
        texts, positions = read_canon(arguments.canon)
    except (OSError, ValueError) as error:
        sys.exit(str(error))
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.startswith(("#", "segment\t")):
            continue
        try:
            segment, count, labels = line.split("\t")
            if segment not in positions:
                raise ValueError(f"{arguments.canon} has no segment {segment}")
            start = positions[segment]
            text = "".join(texts[start : start + int(count)]).strip()
            block = [f"# sent_id = {segment}", f"# text = {text}"]
            block += rows(text, labels.split())
        except ValueError as error:
            sys.exit(f"{arguments.labels}:{number}: {error}")
        sys.stdout.buffer.write(("\n".join(block) + "\n\n").encode())


if __name__ == "__main__":
    main()
