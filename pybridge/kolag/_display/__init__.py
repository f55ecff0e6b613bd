"""Results as text, HTML, pictures and output formats."""
