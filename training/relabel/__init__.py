"""Mending the labels that Kiwi gets wrong time after time."""
