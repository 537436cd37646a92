"""Tabulate the cases that a text's commonest nouns stand in.

Usage: python cases.py [FILE|DIR]...
"""

import sys

import pandas as pd

import palifst

OPENING = """
Evaṃ me sutaṃ. Ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati jetavane anāthapiṇḍikassa ārāme.
Tatra kho bhagavā bhikkhū āmantesi. Te bhikkhū bhagavato paccassosuṃ. Bhagavā etadavoca.
"""


def cases_of_nouns(words: pd.DataFrame, top: int = 10) -> pd.DataFrame:
    """Count the `top` commonest nouns of a table of `palifst.Row`s by their case."""
    nouns = words[words["upos"].isin(["NOUN", "PROPN"])]
    table = pd.crosstab(nouns["lemma"], nouns["case"])
    return table.loc[table.sum(axis="columns").nlargest(top).index]


def main() -> None:
    pali, paths = palifst.Analyzer("pi"), sys.argv[1:]
    sentences = pali.tag_files(paths) if paths else pali.tag(OPENING)
    words = pd.DataFrame(palifst.rows(sentences), columns=palifst.Row._fields)
    print(cases_of_nouns(words))


if __name__ == "__main__":
    main()
