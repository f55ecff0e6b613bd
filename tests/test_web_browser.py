"""The page, in headless Chromium."""

import os
import re
import shutil

import docx
import pytest
from office_files import hangul, p, r, word
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait
from web_server import Server

pytestmark = pytest.mark.slow

PATIENCE = 30
DESKTOP, PHONE = 1100, 320
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--accept-lang=en",
]


class Page:
    def __init__(self, driver, url):
        self.driver, self.url = driver, url

    def open_tab(self, first_script=""):
        self.driver.switch_to.new_window("tab")
        self.driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": first_script})
        self.resize(DESKTOP)
        self.driver.get(self.url)
        return self.driver.current_window_handle

    def close_tab(self):
        self.driver.close()
        self.driver.switch_to.window(self.driver.window_handles[0])

    def __getitem__(self, selector):
        return self.wait(lambda: self.driver.find_element(By.CSS_SELECTOR, selector))

    def wait(self, condition):
        waiting = WebDriverWait(self.driver, PATIENCE, 0.05, [StaleElementReferenceException])
        return waiting.until(lambda _: condition())

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(one => one.textContent.trim())"
        return self.driver.execute_script(script, selector)

    def expect(self, selector, *texts):
        try:
            self.wait(lambda: self.texts(selector) == list(texts))
        finally:
            assert self.texts(selector) == list(texts)

    def paste(self, selector, text):
        self[selector].click()
        self.commit(text)

    def load(self, text):
        """As a paste of many lines does, which `commit` would type one by one."""
        script = "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new InputEvent('input'))"
        self.driver.execute_script(script, self["#draft"], text)

    def commit(self, text):
        self.driver.execute_cdp_cmd("Input.insertText", {"text": text})

    def compose(self, *stages):
        """What an input method shows as a syllable grows."""
        for stage in stages:
            self.driver.execute_cdp_cmd(
                "Input.imeSetComposition", {"text": stage, "selectionStart": 1, "selectionEnd": 1}
            )

    def press(self, *keys):
        ActionChains(self.driver).send_keys(*keys).perform()

    def control(self, key):
        ActionChains(self.driver).key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

    def put_caret(self, offset):
        self.driver.execute_script("arguments[0].setSelectionRange(arguments[1], arguments[1])", self["#draft"], offset)

    def is_on_screen(self, selector):
        script = """
            const { top, right, bottom, left } = arguments[0].getBoundingClientRect();
            const corners = [[left + 1, top + 1], [right - 1, bottom - 1]];
            return corners.every((corner) => document.elementFromPoint(...corner) === arguments[0]);"""
        return self.driver.execute_script(script, self[selector])

    def double_click(self, selector):
        ActionChains(self.driver, duration=0).double_click(self[selector]).perform()

    def point_at(self, selector):
        ActionChains(self.driver, duration=0).move_to_element(self[selector]).click().perform()

    def open_file(self, path, data):
        path.write_bytes(data)
        self["#file-picker"].send_keys(str(path))

    def download(self, path):
        self.driver.execute_cdp_cmd(
            "Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(path.parent)}
        )
        self["#download"].click()
        self.wait(lambda: path.exists() and path.stat().st_size)
        return path

    def would_ask_before_leaving(self):
        return not self.driver.execute_script("return dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    def resize(self, width):
        metrics = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    @property
    def draft(self):
        return self["#draft"].get_property("value")


@pytest.fixture(scope="module")
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="module")
def driver():
    browser, chromedriver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    assert browser and chromedriver, "chromium and chromedriver must be on PATH; scripts/test --all installs them"
    options = webdriver.ChromeOptions()
    options.binary_location = browser
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    # Chromium does not start as root with its sandbox on.
    for flag in FLAGS + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(flag)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "localhost,127.0.0.1")
        with webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as running:
            yield running


@pytest.fixture
def page(server, driver):
    """A test fails if a script throws, a file is missing, or the page tries to load from another host."""
    first, opened = driver.current_window_handle, Page(driver, server.url)
    opened.open_tab()
    yield opened
    for handle in set(driver.window_handles) - {first}:
        driver.switch_to.window(handle)
        driver.close()
    driver.switch_to.window(first)
    driver.get("about:blank")
    driver.execute_cdp_cmd("Storage.clearDataForOrigin", {"origin": server.url, "storageTypes": "local_storage"})
    logged = [entry["message"] for entry in driver.get_log("browser")]
    assert [message for message in logged if "/api/" not in message and "'beforeunload' confirm" not in message] == []


def test_click_an_underline_for_the_reason_and_the_fix(page):
    page.paste("#draft", "😀 내일 하면 되요.\n제가 할께요.")
    page.expect("mark", "되요", "할께요")
    page.point_at("mark")
    assert "contracts to 돼" in page["#bubble .reason"].text
    page["#bubble .primary"].click()
    page.expect("mark", "할께요")
    assert page.draft == "😀 내일 하면 돼요.\n제가 할께요."
    page.control("z")
    page.expect("mark", "되요", "할께요")


def test_fix_all_leaves_what_is_ignored(page):
    page.paste("#draft", "저는 학교을 좋아해요. 나도 할수 있다. 제가 할께요.")
    page["#findings .spacing .link"].click()
    page["#fix-all"].click()
    page.expect("#proofread-status", "Nothing else to check.")
    assert page.draft == "저는 학교를 좋아해요. 나도 할수 있다. 제가 할게요."


def test_fix_all_leaves_what_is_unsure(page):
    page.driver.execute_script("""
        const ask = window.fetch;
        window.fetch = async (...request) => {
          const answer = await (await ask(...request)).json();
          for (const one of answer.findings) one.sure = one.text !== "됬다";
          return Response.json(answer);
        };""")
    page.paste("#draft", "저는 학교을 좋아해요. 일이 잘 됬다.")
    page.expect("mark.unsure", "됬다")
    page["#fix-all"].click()
    page.expect("mark", "됬다")
    assert page.draft == "저는 학교를 좋아해요. 일이 잘 됬다."
    assert "unsure" in page["#findings .kind"].text
    assert page.driver.execute_script("return document.getElementById('fix-all').hidden")


def test_a_fix_just_after_an_edit_lands_on_its_word(page):
    page.paste("#draft", "내일 하면 되요.")
    page.expect("mark", "되요")
    page.driver.execute_script("""
        document.getElementById("draft").setSelectionRange(0, 0);
        document.execCommand("insertText", false, "그건 ");
        document.querySelector("#findings .primary").click();""")
    assert page.draft == "그건 내일 하면 돼요."


def test_a_check_does_not_break_a_syllable_in_the_making(page):
    page.paste("#draft", "제가 할께요. ")
    page.compose("ㅎ", "하")
    page.expect("mark", "할께요")
    page.compose("한")
    page.commit("한")
    page.compose("ㄱ", "그", "글")
    page["#findings .primary"].click()
    assert page.draft == "제가 할게요. 한글"


def test_by_keyboard_alone(page):
    page.press(Keys.TAB * 5, "제가 할께요. 나도 할수 있다.")
    page.expect("mark", "할께요", "할수")
    page.press(Keys.TAB * 3, Keys.ENTER, Keys.ENTER)
    assert page.draft == "제가 할게요. 나도 할 수 있다."
    page["#proofread-tab"].send_keys(Keys.ARROW_LEFT)
    page.press(Keys.TAB * 2, "도왔어요", Keys.ENTER)
    page.expect(".headword h2", "돕다")


def test_analyse_and_go_on_to_the_table(page):
    page["#analyse-tab"].click()
    page.paste("#passage", "책을 읽었습니다.")
    page.expect(".word > .morphemes b", "책", "을", "읽", "었", "습니다")
    page.expect(".word > .morphemes .meaning", "book", "object", "read", "past", "formal statement")
    page.expect(".level", "deferential 합쇼체")
    page[".word > .link"].click()
    page.expect(".headword h2", "읽다")
    assert page["table"].is_displayed()


def test_choose_among_the_words_of_a_form(page):
    page["#conjugate-tab"].click()
    page["#word"].send_keys("걸어요", Keys.ENTER)
    page[".choices"].find_element(By.XPATH, "button[b='걷다']").click()
    page.expect(".headword h2", "걷다")
    row = "table:first-child tbody tr:first-child"
    page.expect(f"{row} .form", "걸어요", "걸어", "걷습니다", "걷는다")
    page.expect(f"{row} .irregular", "걸어요", "걸어")


def test_a_table_ends_with_case_frames(page):
    page["#conjugate-tab"].click()
    page["#word"].send_keys("공부했어요", Keys.ENTER)
    page.expect(".frames td", "A가 B를 공부하다")


def test_a_table_has_an_address_to_share_and_to_go_back_to(page):
    page["#conjugate-tab"].click()
    page["#word"].send_keys("걸어요", Keys.ENTER)
    page[".choices"].find_element(By.XPATH, "button[b='걸다']").click()
    page.expect(".headword h2", "걸다")
    address = page.driver.current_url
    page["#word-examples button"].click()
    page.expect(".headword h2", "돕다")
    page.driver.back()
    page.expect(".headword h2", "걸다")
    page.open_tab()
    page.driver.get("about:blank")
    page.driver.get(address)
    page.expect(".headword h2", "걸다")
    assert page["#word"].get_property("value") == "걸어요"


def test_a_blank_word_gets_a_message(page):
    page["#conjugate-tab"].click()
    page["#word"].send_keys(" ", Keys.ENTER)
    page.expect("#conjugate-status", "Type a word first, such as 먹어요.")


def test_a_word_from_an_input_method_is_looked_up_whole(page):
    page["#conjugate-tab"].click()
    page.paste("#word", "도와")
    page.compose("ㅇ", "요")
    page["#lookup .primary"].click()
    page.expect("td .typed", "도와요", "도와요", "도와요", "도와요")


def test_the_copula_leads_to_its_table_and_back(page):
    page["#analyse-tab"].click()
    page.paste("#passage", "학생이에요")
    page[".word > .link"].click()
    page.expect(".headword h2", "학생이다")
    page.driver.back()
    page.wait(lambda: page[".word"].is_displayed())


def test_a_table_with_a_note_is_as_wide_as_a_phone(page):
    page.resize(390)
    page.driver.get(f"{page.url}/#/conjugate?word=먹다")
    rows = page[".note"].find_elements(By.XPATH, "ancestor::table//tr[td]")
    assert min(row.size["width"] for row in rows if row.is_displayed()) > 300


def test_the_korean_page_shows_no_english(page):
    page["#language"].click()
    page["#analyse-tab"].click()
    page["#analyse-example"].click()
    page[".word"]
    assert not re.search("[A-Za-z]", page["#analyse"].text)
    for form, lemma in [("써요", "쓰다"), ("공부해요", "공부하다"), ("책", "책")]:
        page.driver.get(f"{page.url}/#/conjugate?word={form}")
        page.expect(".headword h2", lemma)
        # A lone capital stands for a noun in a case frame.
        assert not re.search("[a-z]|[A-Z]{2}", page["#conjugate"].text)


def test_a_printed_table_has_its_columns_and_no_controls(page):
    page.driver.get(f"{page.url}/#/conjugate?word=걸어요")
    page["table"]
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    shown = [page[one].is_displayed() for one in ("thead", ".headword h2", "#lookup", "#tabs", ".choices", ".print")]
    assert shown == [True, True, False, False, False, False]


def test_restyle_marks_its_changes_and_keeps_the_text(page):
    page["#restyle-tab"].click()
    page.paste("#original", "<b>😀</b> 나는 간")
    page.compose("ㄷ", "다")
    page.commit("다.")
    page.expect("#restyled", "<b>😀</b> 저는 가요.")
    page["#levels [value=deferential]"].click()
    page.expect("#restyled ins", "저는", "갑니다")
    page.driver.refresh()
    page.expect("#restyled ins", "저는", "갑니다")
    page["#levels [value=plain]"].click()
    page.expect("#restyle-status", "Nothing to change.")


def test_markup_stays_text(page):
    text = "<img src=x class=planted> <b class=planted>하면 되요 &amp;"
    page.paste("#draft", text)
    page.expect("mark", "되요")
    page.expect("#underlines", text)
    page["#analyse-tab"].click()
    page.paste("#passage", text)
    page[".word"]
    assert "".join(page.texts(".word h3")) == text.replace(" ", "")
    assert page.texts(".planted") == []


def test_korean_wording_is_kept(page):
    page.paste("#draft", "나도 할수 있다.")
    page["#language"].click()
    page.expect("#findings .kind", "띄어쓰기")
    page.wait(lambda: "띄어 씁니다" in page["#findings .reason"].text)
    page.driver.refresh()
    page.expect("[role=tab]", "맞춤법 검사", "말투 바꾸기", "형태소 분석", "활용표")


def test_a_text_over_the_limit_is_told_so_and_kept(page):
    page["#analyse-tab"].click()
    page.paste("#passage", "가 " * 2501)
    page.expect("#analyse-status", "This is too long: the limit is 5,000 characters.")
    assert len(page["#passage"].get_property("value")) == 5002


@pytest.mark.parametrize(
    ("view", "example", "result"),
    [
        ("proofread", "#proofread-example", ".card"),
        ("restyle", "#restyle-example", "#restyled ins"),
        ("analyse", "#analyse-example", ".word"),
        ("conjugate", "#word-examples button", "table"),
    ],
)
def test_each_view_fits_a_phone(page, view, example, result):
    page.resize(PHONE)
    page[f"#{view}-tab"].click()
    page[example].click()
    page.wait(lambda: page[result].is_displayed())
    assert page["html"].get_property("scrollWidth") <= page["html"].get_property("clientWidth")


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
def test_the_last_underline_of_a_long_text_lies_on_its_word(page, width):
    page.resize(width)
    page.load(
        "오늘은 날씨가 좋아서  친구와 (Seoul) 공원에 갔어요. " * 40 + "\n\n비가\t온다. 😀\n" * 300 + "제가 할께요."
    )
    page.point_at("mark")
    page.expect("#bubble .wrong", "할께요")
    assert page["#draft"].get_property("scrollHeight") <= page["#draft"].get_property("clientHeight")


LETTER = "제가 할께요.\n나도 할수 있다.\n내일 하면 되요.\n고맙습니다."
BLOCKED = """
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get() { throw new DOMException("blocked", "SecurityError"); } });
    }"""
FILL = """
    for (const storage of [localStorage, sessionStorage]) {
      for (let size = 1 << 23; size; size >>= 1) {
        try { storage.setItem("filler", (storage.getItem("filler") ?? "") + "x".repeat(size)); } catch {}
      }
    }"""


@pytest.fixture
def letter(page):
    page.paste("#draft", LETTER)
    page.expect("mark", "할께요", "할수", "되요")
    return page


def survives_reload_and_back(page, text):
    page.driver.refresh()
    assert page.draft == text
    page.driver.get("about:blank")
    page.driver.back()
    assert page.draft == text


def test_the_draft_outlasts_a_reload_back_and_its_tab(letter):
    survives_reload_and_back(letter, LETTER)
    letter.expect("mark", "할께요", "할수", "되요")
    letter["#findings .primary"].click()
    letter.close_tab()
    letter.open_tab()
    assert letter.draft == LETTER.replace("할께요", "할게요")
    assert not letter["#other-drafts"].is_displayed()


def test_an_erased_draft_is_gone(letter):
    letter.control("a")
    letter.press(Keys.DELETE)
    survives_reload_and_back(letter, "")
    assert "제가" not in letter.driver.execute_script("return JSON.stringify([localStorage, sessionStorage])")


def test_the_text_to_analyse_outlasts_a_reload(page):
    page["#analyse-tab"].click()
    page.paste("#passage", "책을 읽다")
    page.driver.refresh()
    page.expect(".word h3", "책을", "읽다")


def test_two_tabs_keep_two_drafts(page):
    first = page.driver.current_window_handle
    page.paste("#draft", "첫째 글")
    page.open_tab()
    page["#draft"].click()
    page.control("a")
    page.commit("둘째 글")
    page.expect("#other-drafts li", "첫째 글")
    survives_reload_and_back(page, "둘째 글")
    page.close_tab()
    page.driver.switch_to.window(first)
    survives_reload_and_back(page, "첫째 글")
    page.close_tab()
    page.open_tab()
    assert page.draft == "둘째 글"
    page["#other-drafts button"].click()
    page.expect("#other-drafts li", "둘째 글")
    assert page.draft == "첫째 글"


@pytest.mark.parametrize("storage", ["blocked", "full"])
def test_without_storage_the_tab_keeps_the_draft_and_says_so(page, storage):
    page.open_tab(BLOCKED if storage == "blocked" else "")
    page.paste("#draft", "처음. ")
    if storage == "full":
        page.driver.execute_script(FILL)
    page.commit(LETTER)
    page["#analyse-tab"].click()
    page["#proofread-tab"].click()
    survives_reload_and_back(page, "처음. " + LETTER)
    page.expect("mark", "할께요", "할수", "되요")
    assert page.is_on_screen("#not-kept")
    assert page.would_ask_before_leaving()


@pytest.mark.parametrize(
    ("button", "caret", "typed"),
    [
        ("#findings .spacing .primary", 2, "제가| 할께요.\n나도 할 수 있다.\n내일 하면 되요.\n고맙습니다."),
        ("#findings .spacing .primary", len(LETTER), "제가 할께요.\n나도 할 수 있다.\n내일 하면 되요.\n고맙습니다.|"),
        ("#fix-all", LETTER.index(" 하면"), "제가 할게요.\n나도 할 수 있다.\n내일| 하면 돼요.\n고맙습니다."),
        ("#fix-all", LETTER.index("수"), "제가 할게요.\n나도 할 수| 있다.\n내일 하면 돼요.\n고맙습니다."),
    ],
)
def test_a_fix_keeps_the_caret(letter, button, caret, typed):
    letter.put_caret(caret)
    letter[button].click()
    letter.press("|")
    assert letter.draft == typed


@pytest.mark.parametrize("button", ["#fix-all", "#findings .primary"])
def test_a_key_after_undo_deletes_nothing(letter, button):
    letter[button].click()
    letter.control("z")
    letter.press("|")
    assert letter.draft == LETTER + "|"


def test_undo_of_a_fix_and_what_was_typed_after_it_selects_nothing(letter):
    letter.put_caret(LETTER.index(".\n고"))
    letter["#fix-all"].click()
    letter.press("!")
    letter.wait(lambda: letter.control("z") or letter.draft == LETTER)
    letter.press("|")
    assert letter.draft == LETTER.replace("되요", "되요|")


def test_a_key_after_redo_goes_to_the_caret(letter):
    letter["#fix-all"].click()
    fixed = letter.draft
    letter.control("z")
    letter.control("y")
    letter.press("|")
    assert letter.draft == fixed + "|"


def test_space_after_a_click_applies_no_other_fix(letter):
    letter["#findings .primary"].click()
    letter.press(Keys.SPACE)
    assert letter.draft == LETTER.replace("할께요", "할게요") + " "


def test_a_double_click_acts_once(page):
    page.paste("#draft", "제가 할께요. 제가 갈께요. 제가 볼께요.")
    page.double_click("#findings .primary")
    assert page.draft == "제가 할게요. 제가 갈께요. 제가 볼께요."
    page.double_click("#findings .link")
    page.expect("mark", "볼께요")


def test_a_double_click_in_the_bubble_selects_no_word_under_it(letter):
    letter.point_at("mark")
    letter.double_click("#bubble .primary")
    letter.press("|")
    assert letter.draft == LETTER.replace("할께요", "할게요|")


def test_a_double_tap_acts_once(page):
    page.paste("#draft", "제가 할께요. 제가 갈께요.")
    page["#findings .primary"]
    page.driver.execute_script("""
        const tap = () => new PointerEvent("click", { pointerType: "touch", detail: 1, bubbles: true });
        for (const one of [tap(), tap()]) document.querySelector("#findings .primary").dispatchEvent(one);""")
    assert page.draft == "제가 할게요. 제가 갈께요."


@pytest.mark.parametrize(
    ("switches", "status", "count"),
    [(0, "Nothing else to check.", "{} ignored"), (1, "더 살펴볼 곳이 없습니다.", "무시한 곳 {}군데")],
)
def test_what_is_ignored_is_counted_and_can_be_shown_again(page, switches, status, count):
    for _ in range(switches):
        page["#language"].click()
    page.paste("#draft", "메세지를 봤어요. 메세지가 길어요.")
    page["#findings .link"].click()
    page.expect("#ignored-count", count.format(2))
    page.control("a")
    page.commit("메세지에 답했어요.")
    page.driver.refresh()
    page.expect("#ignored-count", count.format(1))
    page.expect("#proofread-status", status)
    page["#stop-ignoring"].click()
    page.expect("mark", "메세지에")
    assert not page["#ignored"].is_displayed()


@pytest.mark.parametrize("width", [390, DESKTOP])
@pytest.mark.parametrize(
    ("lines", "script", "message"),
    [(501, "", "too long"), (60, "window.fetch = () => Promise.reject()", "does not answer")],
)
def test_that_a_text_is_unchecked_is_on_the_screen(page, width, lines, script, message):
    page.resize(width)
    page.driver.execute_script(script)
    page.paste("#draft", ("오늘은 날씨가 좋아요. " * 7 + "정말 좋습니다.\n") * lines)
    page.wait(lambda: message in page["#proofread-status"].text)
    for part in (0, 0.5, 1):
        page.driver.execute_script("scrollTo(0, document.body.scrollHeight * arguments[0])", part)
        assert page.is_on_screen("#proofread-status")


def test_fix_all_over_many_lines_changes_nothing_else_and_is_undone_at_once(page):
    text = "제가 할께요.\n\n  <b class=planted>&amp;\u00a0\t😀 \n" * 300 + "제가 할께요.\n"
    page.load(text)
    page.expect("#proofread-status", "301 things to check")
    page.driver.execute_script("window.edits = 0; arguments[0].oninput = () => edits++", page["#draft"])
    page["#fix-all"].click()
    assert (page.draft, page.texts(".planted")) == (text.replace("할께요", "할게요"), [])
    assert page.driver.execute_script("return edits") == 1
    page.control("z")
    assert page.draft == text


def test_a_key_redraws_only_its_line(letter):
    kept = letter.driver.find_elements(By.CSS_SELECTOR, "#underlines > div, #findings li")
    letter.put_caret(LETTER.index("있다"))
    letter.press("잘 ")
    script = "return arguments[0].map((one) => one.isConnected)"
    del kept[1]
    assert letter.driver.execute_script(script, kept) == [True] * 6


def test_the_copy_follows_any_edit(page):
    script = """
        const [draft, copy] = ["draft", "underlines"].map((id) => document.getElementById(id));
        let seed = 1;
        const pick = (count) => (seed = (seed * 48271) % 2147483647) % count;
        for (let step = 0; step < 500; step++) {
          const from = pick(draft.value.length + 1);
          draft.setRangeText(["", "\\n", "비", "비\\n비\\n\\n"][pick(4)], from, from + pick(4));
          draft.dispatchEvent(new InputEvent("input"));
          const isAstray = [...copy.querySelectorAll("mark")].some((one) => one.textContent !== "할께요");
          if (copy.textContent !== `${draft.value}\\n` || isAstray) return step;
        }
        return copy.querySelector("mark").textContent;"""
    page.load("제가 할께요.\n" * 200)
    page.expect("#proofread-status", "200 things to check")
    assert page.driver.execute_script(script) == "할께요"


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
@pytest.mark.parametrize("block", ["start", "end"])
def test_the_bubble_stays_on_the_screen_and_off_its_word(page, width, block):
    page.resize(width)
    page.load("비가 온다.\n" * 40 + "그것은 제가 할께요.\n" + "비가 온다.\n" * 40)
    page.driver.execute_script("arguments[0].scrollIntoView({ block: arguments[1] })", page["mark"], block)
    page.point_at("mark")
    bubble, mark = page["#bubble"].rect, page["mark"].rect
    assert all(map(page.is_on_screen, ("#bubble .kind", "#bubble .reason", "#bubble .source span")))
    assert bubble["y"] > mark["y"] + mark["height"] or bubble["y"] + bubble["height"] < mark["y"]


@pytest.mark.parametrize("failure", ["Promise.reject(new TypeError())", "new Response('', { status: 503 })"])
def test_underlines_stay_while_the_server_is_away_and_the_page_tries_again(letter, failure):
    letter.driver.execute_script(f"window.ask = fetch; window.fetch = async () => {failure}")
    letter["#findings .spacing .primary"].click()
    letter.commit(" 일이 잘 됬다.")
    letter.wait(lambda: "will try again" in letter["#proofread-status"].text)
    letter.expect("mark", "할께요", "되요")
    letter.driver.execute_script("window.fetch = ask")
    letter.expect("mark", "할께요", "되요", "됬다")
    letter.expect("#proofread-status", "3 things to check")


def test_a_request_that_hangs_is_made_again(page):
    page.driver.execute_script("""
        const [ask, timeout] = [fetch, AbortSignal.timeout];
        AbortSignal.timeout = () => ((AbortSignal.timeout = timeout), AbortSignal.timeout(1));
        window.fetch = () => ((window.fetch = ask), new Promise(() => {}));""")
    page.paste("#draft", "제가 할께요.")
    page.expect("mark", "할께요")


@pytest.fixture
def downloads(tmp_path):
    return tmp_path / "downloads"


def test_a_word_document_comes_back_with_the_fixes_that_were_chosen(letter, tmp_path, downloads):
    body = p("😀 나도 할수 있다.") + p("저는 ", r("학교", "<w:b/>"), "을 좋아해요.") + p("일이 잘 됬다. 제가 할께요.")
    letter.open_file(tmp_path / "내 글.docx", word(body))
    letter.expect("mark", "할수", "학교을", "됬다", "할께요")
    letter.point_at("mark")
    letter["#bubble .primary"].click()
    letter["#findings li:nth-child(2) .link"].click()
    letter.expect("mark", "학교을", "할께요")
    letter["#fix-all"].click()
    letter.expect("#underlines ins", "할 수", "학교를", "할게요")
    assert letter.would_ask_before_leaving()
    paragraphs = docx.Document(letter.download(downloads / "내 글.docx")).paragraphs
    assert [one.text for one in paragraphs] == [
        "😀 나도 할 수 있다.",
        "저는 학교를 좋아해요.",
        "일이 잘 됬다. 제가 할게요.",
    ]
    assert [run.text for run in paragraphs[1].runs if run.bold] == ["학교"]
    assert not letter.would_ask_before_leaving()
    letter["#close-file"].click()
    letter.expect("mark", "할께요", "할수", "되요")
    assert letter.draft == LETTER


def test_a_file_keeps_its_bytes_and_its_markup_stays_text(page, tmp_path, downloads):
    text = "<p class=planted>나도 할<b>수</b> 있다. <code>됬다</code>\r\n<p>일이 잘 됬다.\r\n"
    page.resize(PHONE)
    page.open_file(tmp_path / "<b class=planted>.html", text.encode("cp949"))
    page["#findings .primary"].click()
    page["#findings .primary"].click()
    page.control("z")
    page["#language"].click()
    page.expect("#proofread-status", "살펴볼 곳 1군데")
    assert page.texts(".planted") == []
    assert page["html"].get_property("scrollWidth") <= page["html"].get_property("clientWidth")
    assert page.download(downloads / "_b class=planted_.html").read_bytes() == text.replace("할<", "할 <").encode(
        "cp949"
    )


def test_fixes_are_not_discarded_unasked(page, tmp_path):
    page.open_file(tmp_path / "a.txt", "일이 잘 됬다.".encode())
    page["#findings .primary"].click()
    page["#close-file"].click()
    page.driver.switch_to.alert.dismiss()
    page.expect("#underlines ins", "됐다")
    page["#undo"].click()
    page["#close-file"].click()
    page.expect("#proofread-status", "Mistakes will be listed here.")


def test_a_dropped_file_is_opened(page):
    page.driver.execute_script("""
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["a: 일이 잘 됬다."], "ko.yml"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));""")
    page.expect("mark:not(.unsure)", "됬다")


def test_a_table_asks_for_its_column(page, tmp_path, downloads):
    page.open_file(tmp_path / "a.csv", "갑,을\n일이 잘 됬다.,제가 할께요.\n".encode())
    page.wait(page["#column"].is_displayed)
    for column, found in (("갑", "됬다"), ("2", "할께요")):
        page["#column"].clear()
        page["#column"].send_keys(column, Keys.ENTER)
        page.expect("mark", found)
        page["#fix-all"].click()
    assert page.download(downloads / "a.csv").read_text("utf-8") == "갑,을\n일이 잘 됐다.,제가 할게요.\n"


def test_a_file_that_cannot_be_changed_is_checked_and_says_why(page, tmp_path):
    page.open_file(tmp_path / "a.hwp", hangul("일이 잘 됬다.", format="hwp"))
    page.expect("#findings b", "됐다")
    assert "save it as .hwpx" in page["#file-notes"].text
    assert not any(page[one].is_displayed() for one in ("#fix-all", "#download"))


@pytest.mark.parametrize(
    ("data", "times", "message"), [(b"%PDF-1.7", 1, "a PDF document"), (b"a", 32_000_001, "limit of 32 MB")]
)
def test_a_file_that_cannot_be_read_is_refused_by_name(page, tmp_path, data, times, message):
    page.open_file(tmp_path / "a.pdf", data * times)
    page.wait(lambda: re.search(f"a.pdf: .*{message}", page[".summary"].text))


def test_the_benchmark_runs(python, root, monkeypatch):
    monkeypatch.setenv("no_proxy", "localhost,127.0.0.1")
    done = python("-m", "benchmarks.page", "--lines", 4, "--runs", 1, cwd=root)
    assert re.findall(r'"action": "(\w+)"', done.stdout) == ["key", "fix_one", "fix_all"], done.stderr
