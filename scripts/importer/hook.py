"""The build hook: import the large lexicon, and put the grammar inside the wheel."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class LargeLexiconHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if self.target_name != "wheel":
            return
        sys.path.insert(0, str(Path(__file__).parent))
        from large_lexicon import build

        build(Path(self.root))
        if version != "editable":
            build_data["force_include"].update({name: f"kolag/share/{name}" for name in ("prolog", "lexicon")})
