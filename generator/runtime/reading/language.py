"""The grammar, ready for use."""

from ..messages import Messages
from .grammar import GrammarData
from .patterns import Patterns
from .vocabulary import Vocabulary


class Language:
    def __init__(self, grammar: GrammarData, messages: Messages) -> None:
        self.grammar = grammar
        self.messages = messages
        self.patterns = Patterns(grammar["patterns"])
        self.vocabulary = Vocabulary(grammar, self.patterns)
