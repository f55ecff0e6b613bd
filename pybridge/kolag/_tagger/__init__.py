"""The tagger: it walks the tables that Prolog compiles, and ranks by the model. It names no morpheme."""
