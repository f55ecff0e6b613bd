"""Text as it is said: numbers, pronunciation, and the particle that suits a sound."""

from functools import cached_property
from typing import TYPE_CHECKING

from .._errors import LexiconError
from .._results import Morpheme, Reading
from .._tagger import running_text
from .._tagger.tagger import Tagger
from .._text import cleaned

if TYPE_CHECKING:
    from .numbers import Numbers
    from .pronunciation import Pronouncer
    from .templates import Templates


class Speech:
    """Each part reads its table when it is first needed."""

    def __init__(self, tagger: Tagger) -> None:
        self.tagger = tagger

    @cached_property
    def templates(self) -> "Templates":
        from .templates import Templates

        return Templates(self.tagger)

    @cached_property
    def _numbers(self) -> "Numbers":
        from .numbers import Numbers

        return Numbers(self.tagger.tries[0])

    @cached_property
    def _pronouncer(self) -> "Pronouncer":
        from .pronunciation import Pronouncer

        return Pronouncer(self.tagger.tries[0])

    def aloud(self, text: str) -> str:
        return self._numbers.aloud(cleaned(text))

    def pronounced(self, text: str) -> str:
        spoken = self.aloud(text)
        return self._pronouncer.pronounced(spoken, self.morphemes(spoken))

    def pronounced_with(self, text: str, reading: Reading) -> str:
        """A phrase, one of whose words has this reading: 신고 alone would be taken for a noun."""
        try:
            pronouncer = self._pronouncer
        except LexiconError:
            return text
        morphemes = [] if text == reading.surface else running_text.morphemes(self.tagger, text, None, False)
        if (start := f" {text} ".find(f" {reading.surface} ")) >= 0:
            own = [Morpheme(m.form, m.surface, m.tag, "", start + m.start, start + m.end) for m in reading.morphemes]
            morphemes = [one for one in morphemes if not 0 <= one.start - start < len(reading.surface)] + own
        return pronouncer.pronounced(text, morphemes)

    def romanized(self, text: str) -> str:
        clean = cleaned(text)
        return self._pronouncer.romanized(clean, self.morphemes(clean))

    def morphemes(self, text: str) -> list[Morpheme]:
        words = running_text.words(self.tagger, text, False)
        return [morpheme for word in words for morpheme in word.readings[0].morphemes]
