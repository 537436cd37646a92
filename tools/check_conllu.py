#!/usr/bin/env python3
"""Read palifst's CoNLL-U back with the `conllu` package, and rebuild the text from it.

With no files it checks a few awkward lines of each language. Files must be plain UTF-8 text.
"""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import conllu

SAMPLES = {
    "pi": (
        "  Evaṃ me sutaṃ—ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati.\r\n\r\n"
        "1. “Nāparaṃ itthattāyā”ti\tpajānāti  …\tpe  … etadavoca: λόγος | #_= \\ wax\n"
        f"एवं मे सुतं। sati-paṭṭhānañca\u00a0{'ka' * 600}\n"
    ),
    "sa": "iko guṇavṛddhī | sa vanaṃ gacchati\nधर्मक्षेत्रे कुरुक्षेत्रे ॥ १ ॥\n",
}
OPTIONS = [[], ["--readings", "3", "--gloss", "--lemma-style", "ud"]]
UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
ESCAPES = {"s": " ", "t": "\t", "r": "\r", "n": "\n", "p": "|", "\\": "\\"}


def unescape(value: str) -> str:
    def character(escape: re.Match[str]) -> str:
        return ESCAPES.get(escape[1]) or chr(int(escape[1][1:], 16))

    return re.sub(r"\\(u[0-9A-F]{4}|.)", character, value)


def typed_text(sentence: conllu.TokenList) -> Iterator[str]:
    """The surface tokens with their whitespace."""
    covered = 0
    for token in sentence:
        if isinstance(token["id"], tuple):
            covered = token["id"][2]
        elif token["id"] <= covered:
            continue
        misc = token["misc"] or {}
        yield unescape(misc.get("SpacesBefore", ""))
        typed = misc.get("SpacesInToken")
        yield unescape(typed) if typed else token["form"]
        if misc.get("SpaceAfter") != "No":
            yield unescape(misc.get("SpacesAfter", " "))


def faults(sentence: conllu.TokenList) -> Iterator[str]:
    words = [token for token in sentence if isinstance(token["id"], int)]
    if [word["id"] for word in words] != list(range(1, len(words) + 1)):
        yield "the ids do not count from 1"
    if "".join(typed_text(sentence)).split() != sentence.metadata["text"].split():
        yield "the tokens do not spell `# text`"
    for word in words:
        names = list(word["feats"] or {})
        if word["upos"] not in UPOS.split() or names != sorted(names, key=str.lower):
            yield f"bad UPOS or FEATS in word {word['id']}"
        if not 0 <= float((word["misc"] or {}).get("Prob", 1)) <= 1:
            yield f"bad Prob in word {word['id']}"


def check(binary: Path, language: str, text: str, options: list[str]) -> Iterator[str]:
    command = [str(binary.resolve()), "tag", "-q", "--lang", language, "--from", "plain", *options]
    done = subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True)
    sentences = conllu.parse(done.stdout.decode())
    for sentence in sentences:
        yield from (f"{sentence.metadata['sent_id']}: {fault}" for fault in faults(sentence))
    if len({sentence.metadata["sent_id"] for sentence in sentences}) != len(sentences):
        yield "a sent_id is repeated"
    if "".join(piece for sentence in sentences for piece in typed_text(sentence)) != text:
        yield "the tokens do not rebuild the text"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="*")
    parser.add_argument("--bin", type=Path, default=Path("target/release/palifst"))
    parser.add_argument("--lang", default="pi", help="the language of the files")
    arguments = parser.parse_args()
    texts = [(arguments.lang, path.read_bytes().decode("utf-8-sig")) for path in arguments.files]
    found = [
        f"{language}: {fault}"
        for language, text in texts or SAMPLES.items()
        for options in OPTIONS
        for fault in check(arguments.bin, language, text, options)
    ]
    if found:
        sys.exit("\n".join(found))
    print("The CoNLL-U reads back, and rebuilds the text.")


if __name__ == "__main__":
    main()
