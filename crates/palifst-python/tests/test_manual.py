import doctest
from pathlib import Path

import palifst

MANUAL = Path(__file__).parents[3] / "docs" / "python.md"


def test_the_examples_of_the_manual_and_the_docstring():
    manual = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    for results in (manual, doctest.testmod(palifst)):
        assert results.attempted > 0
        assert results.failed == 0
