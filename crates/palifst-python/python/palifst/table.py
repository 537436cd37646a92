"""Tagged text as flat rows, for pandas, Polars, Spark or `csv`."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .sentences import Sentence
from .words import Source

_FEATURE_COLUMNS = ("Case", "Number", "Gender", "Person", "Tense", "Mood", "VerbForm")


class Row(NamedTuple):
    """One word of a token. Words that are written as one have a row each."""

    file: str | None
    sentence: str
    start: int
    end: int
    token: str
    word: str
    lemma: str
    upos: str
    feats: str
    gloss: str
    source: Source
    probability: float
    case: str | None
    number: str | None
    gender: str | None
    person: str | None
    tense: str | None
    mood: str | None
    verb_form: str | None


def rows(sentences: Iterable[Sentence], *, words_only: bool = True) -> Iterator[Row]:
    """Give a row for each word, and unless `words_only` for punctuation, numbers and the like."""
    for sentence in sentences:
        for token in sentence.tokens:
            if words_only and token.kind != "word":
                continue
            place = (sentence.file, sentence.id, token.start, token.end, token.form)
            for word in token.words:
                reading = (word.form, word.lemma, word.upos, word.feats, word.gloss, word.source)
                yield Row._make((*place, *reading, token.probability, *_columns(word.feats)))


@lru_cache(maxsize=4096)
def _columns(feats: str) -> tuple[str | None, ...]:
    features = dict(feature.partition("=")[::2] for feature in feats.split("|"))
    return tuple(map(features.get, _FEATURE_COLUMNS))
