"""The notebooks are committed with their outputs, which must be what running them gives."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

SHOWN = {
    "1-tour": ["도왔어요", "학교를", "<svg", "며칠 뒤에 갈게요"],
    "2-three-loops": ["Loop, simple repetition", "Loop, reversed order", "Loop, non-adjacent recurrence", "image/png"],
    "3-paradigms": ["들으셨습니다", "도와요*", "jupyter.widget-view"],
    "4-text": ["deferential", "갔습니다", "<svg", "image/png"],
    "5-levels-and-sounds": ["저는 학생입니다", "꼰닙", "신꼬", "세 시 십 분"],
}
MOST_BYTES = 150_000
REFRESH = "run: scripts/test tests/test_notebooks.py --refresh-notebooks"


def run(path, folder):
    notebook = nbformat.read(path, as_version=4)
    options = {"record_timing": False, "store_widget_state": False, "coalesce_streams": True}
    client = NotebookClient(notebook, timeout=600, resources={"metadata": {"path": folder}}, **options)
    # nbclient's stand-in for an Output widget writes to the socket on which it awaits a reply, and can then
    # miss that reply: https://github.com/jupyter/nbclient/issues/312. Without it, such output goes to the cell.
    client.widget_registry.clear()
    client.execute()
    notebook.metadata.language_info = {"name": "python"}
    for cell in notebook.cells:
        if "outputs" in cell:
            # A first run may say that it is compiling, or that it is looking for fonts.
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
    return notebook


def seen(output):
    """The words of an output. How Graphviz, matplotlib and pandas lay them out differs between versions."""
    data = output.get("data") or {"text/plain": output.text}
    if "image/png" in data or any("widget" in kind for kind in data):
        return sorted(data)
    if markup := data.get("image/svg+xml") or data.get("text/html"):
        words = re.sub(r"<style.*?</style>|<title>.*?</title>|<!--.*?-->|<[^>]*>", " ", markup, flags=re.DOTALL).split()
        return sorted(words) if "<svg" in markup else words
    return data["text/plain"].split()


def outputs(notebook):
    return [[seen(output) for output in cell.outputs] for cell in notebook.cells if cell.cell_type == "code"]


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.parent.glob("notebooks/*.ipynb")), ids=lambda p: p.stem)
def test_a_notebook_runs_and_shows_what_it_gives(path, tmp_path, request):
    notebook = run(path, tmp_path)
    if request.config.getoption("--refresh-notebooks"):
        nbformat.write(notebook, path)
    shown = str([cell.get("outputs") for cell in notebook.cells])
    assert [text for text in SHOWN[path.stem] if text not in shown] == []
    assert outputs(nbformat.read(path, as_version=4)) == outputs(notebook), f"the outputs are stale; {REFRESH}"
    assert path.stat().st_size < MOST_BYTES
