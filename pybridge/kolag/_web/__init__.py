"""The server: a page, its JSON API, and LanguageTool's HTTP API. It needs the extra [web]."""
