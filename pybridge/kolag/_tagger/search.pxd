from .automaton cimport Automaton, Trie
from .scoring cimport Nodes, Scorer
