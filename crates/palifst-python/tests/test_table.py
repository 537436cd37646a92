import subprocess
import sys
from pathlib import Path

import pandas as pd

import palifst

EXAMPLE = Path(__file__).parents[1] / "examples" / "cases.py"


def test_rows_make_a_table_with_a_row_for_each_word(pali):
    sentences = pali.tag("Buddhena dhammañca.")
    table = pd.DataFrame(palifst.rows(sentences))
    assert list(table["token"]) == ["Buddhena", "dhammañca", "dhammañca"]
    assert list(table["lemma"]) == ["buddha", "dhamma", "ca"]
    assert list(table.loc[0, ["sentence", "start", "end", "case"]]) == ["1.1", 0, 8, "Ins"]
    assert pd.isna(table.loc[2, "case"])
    assert list(palifst.rows(sentences, words_only=False))[-1].upos == "PUNCT"


def test_the_example_counts_a_files_nouns_by_case(tmp_path):
    (tmp_path / "a.txt").write_text("devena. devena. devesu.", encoding="utf-8")
    printed = subprocess.check_output([sys.executable, EXAMPLE, tmp_path], encoding="utf-8")
    assert printed.split() == ["case", "Ins", "Loc", "lemma", "deva", "2", "1"]
