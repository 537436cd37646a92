from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from typing import Literal, TypeAlias, final

from .derivations import Derivation
from .sentences import Sentence
from .words import Analysis, Inflection, Merge, Split

__all__ = ["Analyzer", "__version__"]
__version__: str

_Features: TypeAlias = str | Iterable[str] | Mapping[str, str | int]
_Format: TypeAlias = Literal["plain", "bilara", "cst", "html", "conllu"]
_LemmaStyle: TypeAlias = Literal["dictionary", "ud"]
_Mode: TypeAlias = Literal["full", "loose", "lexicon", "rules"]
_Output: TypeAlias = Literal["conllu", "tsv", "json", "text"]
_Path: TypeAlias = str | PathLike[str]

@final
class Analyzer:
    def __new__(cls, language: str = "pi") -> Analyzer: ...
    @staticmethod
    def open(path: _Path) -> Analyzer: ...
    @classmethod
    def from_bytes(cls, pack: bytes | bytearray) -> Analyzer: ...
    def to_bytes(self) -> bytes: ...
    @property
    def language(self) -> str: ...
    @property
    def notice(self) -> str: ...
    @property
    def scripts(self) -> list[str]: ...
    def lookup(
        self,
        word: str,
        *,
        word_class: str | None = None,
        mode: _Mode = "full",
        lemma_style: _LemmaStyle = "dictionary",
    ) -> list[Analysis]: ...
    def lookup_many(
        self,
        words: Iterable[str],
        *,
        word_class: str | None = None,
        mode: _Mode = "full",
        lemma_style: _LemmaStyle = "dictionary",
    ) -> list[list[Analysis]]: ...
    def lemmatize(
        self,
        word: str,
        *,
        word_class: str | None = None,
        mode: _Mode = "full",
        lemma_style: _LemmaStyle = "dictionary",
    ) -> list[tuple[str, str]]: ...
    def stem(self, word: str) -> str: ...
    def generate(
        self,
        lemma: str,
        features: _Features | None = None,
        *,
        word_class: str | None = None,
        paradigm: str | None = None,
        rules_only: bool = False,
    ) -> list[Inflection]: ...
    def split(
        self, word: str, *, top: int = 5, depth: int | None = None, prefixes: bool = False
    ) -> list[Split]: ...
    def split_many(
        self,
        words: Iterable[str],
        *,
        top: int = 5,
        depth: int | None = None,
        prefixes: bool = False,
    ) -> list[list[Split]]: ...
    def merge(self, *words: str, top: int = 20) -> list[Merge]: ...
    def transliterate(
        self, text: str, to: str | None = None, *, script: str | None = None
    ) -> str: ...
    def tag(
        self,
        text: str,
        *,
        readings: int = 1,
        lemma_style: _LemmaStyle = "dictionary",
        format: _Format = "plain",
        script: str | None = None,
    ) -> list[Sentence]: ...
    def tag_as(
        self,
        text: str,
        to: _Output,
        *,
        readings: int = 1,
        lemma_style: _LemmaStyle = "dictionary",
        glosses: bool = False,
        format: _Format = "plain",
        script: str | None = None,
    ) -> str: ...
    def tag_files(
        self,
        paths: _Path | Iterable[_Path],
        *,
        readings: int = 1,
        lemma_style: _LemmaStyle = "dictionary",
        format: _Format | None = None,
        encoding: str | None = None,
        script: str | None = None,
        errors: Literal["raise", "warn"] = "raise",
    ) -> Iterator[Sentence]: ...
    def tag_files_as(
        self,
        paths: _Path | Iterable[_Path],
        to: _Output,
        *,
        readings: int = 1,
        lemma_style: _LemmaStyle = "dictionary",
        glosses: bool = False,
        format: _Format | None = None,
        encoding: str | None = None,
        script: str | None = None,
        errors: Literal["raise", "warn"] = "raise",
    ) -> Iterator[str]: ...
    def derive(self, word: str) -> list[Derivation]: ...
    def derive_root(self, root: str, features: _Features | None = None) -> list[Derivation]: ...
    def roots(self) -> list[str]: ...
