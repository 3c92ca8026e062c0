"""Word lists that tell what a name speaks of."""

from collections.abc import Iterable, Mapping

from ifcquake.common.text import fold


class Vocabulary:
    """Finds what a free-text name speaks of.

    A term matches whole words. A `*` at either end lets it be part of a longer word, as German and Dutch need.
    """

    def __init__(self, terms: Mapping[str, Iterable[str]]) -> None:
        self._terms = [(self._needle(term), meaning) for meaning, group in terms.items() for term in group]
        self._seen: dict[str, tuple[str, ...]] = {}

    @staticmethod
    def _needle(term: str) -> str:
        return ("" if term.startswith("*") else " ") + fold(term) + ("" if term.endswith("*") else " ")

    def meanings(self, text: str) -> tuple[str, ...]:
        """Meanings in the vocabulary's order. A term inside a longer matching term does not count."""
        if text not in self._seen:
            padded = f" {fold(text)} "
            hits = [(needle.strip(), meaning) for needle, meaning in self._terms if needle in padded]
            kept = [m for term, m in hits if not any(term != other and term in other for other, _ in hits)]
            self._seen[text] = tuple(dict.fromkeys(kept))
        return self._seen[text]

    def meaning(self, text: str) -> str | None:
        return next(iter(self.meanings(text)), None)
