"""Word and Hangul documents: reading their paragraphs, and changing the text of their runs."""
