"""Finite-state morphology for Pali and Sanskrit.

>>> pali = Analyzer("pi")
>>> pali.lookup("agamāsi")[0].lemma
'gacchati'
"""

from ._native import Analyzer, __version__
from .derivations import Derivation, Sound, Step
from .sentences import Reading, Sentence, Token, Word
from .table import Row, rows
from .words import Analysis, Form, Inflection, Merge, Part, SandhiRule, Split

__all__ = [
    "Analysis",
    "Analyzer",
    "Derivation",
    "Form",
    "Inflection",
    "Merge",
    "Part",
    "Reading",
    "Row",
    "SandhiRule",
    "Sentence",
    "Sound",
    "Split",
    "Step",
    "Token",
    "Word",
    "__version__",
    "rows",
]
