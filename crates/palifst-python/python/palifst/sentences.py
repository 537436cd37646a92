"""Tagged text. The native module fills each record's fields in order."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .words import HasFeats, Source


@dataclass(frozen=True, slots=True)
class Word(HasFeats):
    """A word of a reading, or a member of a compound."""

    form: str
    """In Roman letters, with sandhi undone."""
    lemma: str
    upos: str
    feats: str
    grammar: Mapping[str, str] = field(repr=False, hash=False)
    description: str = field(repr=False)
    gloss: str = field(repr=False)
    source: Source
    members: tuple["Word", ...] = field(repr=False)
    """A compound's members, of which the last has its inflection."""


@dataclass(frozen=True, slots=True)
class Reading:
    """One word, or several that are written as one. There is at least one."""

    words: tuple[Word, ...]
    probability: float

    @property
    def lemma(self) -> str:
        """The lemma of the first word."""
        return self.words[0].lemma

    @property
    def upos(self) -> str:
        """The part of speech of the first word."""
        return self.words[0].upos

    @property
    def feats(self) -> str:
        """The features of the first word."""
        return self.words[0].feats


@dataclass(frozen=True, slots=True)
class Token(Reading):
    """A stretch of the text, with the reading that was chosen for it."""

    form: str
    """As typed, less any markup inside it."""
    kind: Literal["word", "punctuation", "number", "omission", "foreign"]
    start: int
    """Its index in a string, or its byte offset in a decompressed file."""
    end: int
    space_after: str = field(repr=False)
    alternatives: tuple[Reading, ...] = field(repr=False)
    """The other readings that were asked for, the likeliest first."""


@dataclass(frozen=True, slots=True)
class Sentence:
    """A sentence of at least one token."""

    file: str | None
    id: str
    """The document's own id for it, such as `mn1:1.1`, or its line and its number in the line."""
    text: str
    tokens: tuple[Token, ...] = field(repr=False)

    def __str__(self) -> str:
        return self.text
