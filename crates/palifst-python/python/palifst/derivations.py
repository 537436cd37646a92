"""Derivations, rule by rule. The native module fills each record's fields in order."""

from dataclasses import dataclass, field
from typing import Literal

from .words import HasFeats

Outcome = Literal["applied", "declined", "blocked", "assumed", "withheld", "confirmed", "refuted"]


@dataclass(frozen=True, slots=True)
class Sound:
    """A sound with its morpheme and attributes."""

    letter: str
    morpheme: str
    attributes: tuple[str, ...]
    active: bool
    """False once a rule has replaced or deleted it."""


@dataclass(frozen=True, slots=True)
class Step:
    """A rule whose conditions held, and the state after it."""

    rule: str
    """Its number, such as `7.3.84`."""
    wording: str = field(repr=False)
    explanation: str = field(repr=False)
    outcome: Outcome
    blocked_by: str | None
    morpheme: str | None = field(repr=False)
    """The root or affix at which it applied."""
    added: tuple[str, ...] = field(repr=False)
    """The attributes that it gave."""
    state: str
    sounds: tuple[Sound, ...] = field(repr=False)
    dropped: tuple["Step", ...] = field(repr=False)
    """At the end of a look-ahead, the other path's steps since the fork."""


@dataclass(frozen=True, slots=True)
class Derivation(HasFeats):
    """The way from a root to one form. `str` gives it as text, and a notebook shows a table."""

    form: str
    root: str
    root_class: str
    gloss: str
    feats: str
    start: str = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)
    text: str = field(repr=False)
    html: str = field(repr=False)
    latex: str = field(repr=False)

    def __str__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return self.html
