"""Calling SWI-Prolog."""
