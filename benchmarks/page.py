"""Time the Proofread view on a long text in Chromium, each action up to the next frame. Prints lines of JSON."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from statistics import median

from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

from .web import MISTAKES

_RUNS = 9
_PATIENCE = 120
_TIMED = """
    const [done, start] = [arguments[0], performance.now()];
    {};
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));"""
_PASTE = """
    const draft = document.getElementById("draft");
    draft.value = arguments[0];
    draft.dispatchEvent(new InputEvent("input"));
    draft.focus();
    draft.setSelectionRange(arguments[1], arguments[1]);
    document.execCommand("insertText", false, " ");"""
_ACTIONS = {
    "key": 'document.execCommand("insertText", false, "가")',
    "fix_one": 'document.querySelector("#findings .primary").click()',
    "fix_all": 'document.getElementById("fix-all").click()',
}


def _browser() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    flags = ["--headless", "--disable-gpu", "--no-proxy-server", "--window-size=1100,800", "--accept-lang=en"]
    flags += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    # Chromium does not start as root with its sandbox on.
    for flag in flags + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    return webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))


def _busy_ms(browser: webdriver.Chrome) -> float:
    metrics = browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
    return 1000 * float(next(one["value"] for one in metrics if one["name"] == "TaskDuration"))


def _timed(browser: webdriver.Chrome, address: str, text: str, action: str) -> tuple[float, float]:
    """The time on the clock, and that for which the page's thread had a processor."""
    browser.get(address)
    browser.execute_cdp_cmd("Performance.enable", {"timeDomain": "threadTicks"})
    browser.execute_script(_PASTE, text, text.index("\n", len(text) // 2))
    WebDriverWait(browser, _PATIENCE).until(lambda _: "to check" in browser.find_element(value="proofread-status").text)
    before = _busy_ms(browser)
    elapsed = browser.execute_async_script(_TIMED.format(action))
    busy = _busy_ms(browser) - before
    browser.execute_script(_PASTE, "", 0)
    return elapsed, busy


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=900, help="each has a mistake")
    parser.add_argument("--runs", type=int, default=_RUNS)
    args = parser.parse_args()
    text = "".join(f"{MISTAKES[at % len(MISTAKES)][0]}\n" for at in range(args.lines))
    command = [sys.executable, "-m", "kolag", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert server.stdout
            [address] = re.findall(r"http://\S+", server.stdout.readline())
            with _browser() as browser:
                for name, action in _ACTIONS.items():
                    elapsed, busy = zip(
                        *(_timed(browser, address, text, action) for _ in range(args.runs)), strict=True
                    )
                    figures = {"action": name, "median_ms": round(median(elapsed)), "cpu_ms": round(median(busy))}
                    print(json.dumps(figures), flush=True)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
