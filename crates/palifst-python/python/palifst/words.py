"""Answers about single words. The native module fills each record's fields in order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Source = Literal["lexicon", "split", "guess", "none"]


class HasFeats:
    """A record with Universal Dependencies features."""

    __slots__ = ()
    feats: str

    @property
    def features(self) -> dict[str, str]:
        """`feats` as a dictionary: `{"Case": "Dat", "Number": "Sing"}`."""
        pairs = (feature.partition("=") for feature in self.feats.split("|"))
        return {name: value for name, _, value in pairs if value}


@dataclass(frozen=True, slots=True)
class Analysis(HasFeats):
    """One reading of a word."""

    lemma: str
    """The citation form. For a compound it is that of the whole."""
    upos: str
    feats: str
    """As CoNLL-U writes them: `Case=Dat|Number=Sing`, or `_`."""
    grammar: Mapping[str, str] = field(repr=False, hash=False)
    """The features in the grammar's names, with what UD cannot say: `{"tense": "aorist"}`."""
    description: str = field(repr=False)
    """The features in plain words."""
    gloss: str
    source: Source
    parts: tuple[str, ...]
    """The restored parts of a word that had to be split."""
    members: tuple[str, ...] = field(repr=False)
    """The members of a compound that the lexicon lists."""
    paradigm: str = field(repr=False)
    base: str | None = field(repr=False)
    """What the lemma is formed from, such as a participle's verb."""
    id: str | None = field(repr=False)
    """The entry's id in the dictionary that it was imported from."""
    prefix: str = field(repr=False)
    stem: str = field(repr=False)
    ending: str = field(repr=False)


@dataclass(frozen=True, slots=True)
class Form(HasFeats):
    """An inflected form."""

    text: str
    feats: str
    grammar: Mapping[str, str] = field(repr=False, hash=False)
    description: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Inflection:
    """The forms of a lemma in one paradigm, in the order of a grammar's tables."""

    lemma: str
    upos: str
    paradigm: str
    gloss: str
    source: Literal["lexicon", "guess"]
    forms: tuple[Form, ...]


@dataclass(frozen=True, slots=True)
class SandhiRule:
    """The sound change at a junction."""

    name: str
    citation: str
    """Where a grammar states it. It may be empty."""
    rewrite: str
    """The change in the rule language: `a u:u`."""


@dataclass(frozen=True, slots=True)
class Part:
    """A word or compound member of a split, with its sandhi undone."""

    text: str
    analyses: tuple[Analysis, ...] = field(repr=False)
    junction: Literal["word", "compound", "prefix"] | None
    """How it meets the next part. The last part has neither this nor a rule."""
    rule: SandhiRule | None


@dataclass(frozen=True, slots=True)
class Split:
    """One way to divide a word. `str` gives its parts joined by ` + `."""

    parts: tuple[Part, ...]
    confidence: float
    is_guess: bool
    """Whether some part is not in the lexicon, or is made with an affix."""

    def __str__(self) -> str:
        return " + ".join(part.text for part in self.parts)


@dataclass(frozen=True, slots=True)
class Merge:
    """One way to join some words."""

    text: str
    rules: tuple[SandhiRule | None, ...]
    """The rule at each junction, or `None` where the words stay apart."""

    def __str__(self) -> str:
        return self.text
