// The tabs and the choice of language.

import * as analyse from "./analyse.js";
import { byId } from "./common.js";
import * as conjugate from "./conjugate.js";
import * as proofread from "./proofread.js";
import * as restyle from "./restyle.js";
import { attempt } from "./storage.js";
import { language, say } from "./wording.js";

const VIEWS = { proofread, restyle, analyse, conjugate };
const NAMES = Object.keys(VIEWS);
const LANGUAGE_KEY = "kolag-language";

const current = () => NAMES.find((name) => location.hash.split("?")[0] === `#/${name}`) ?? NAMES[0];

function showView() {
  const losesFocus = document.activeElement.closest(`[role=tabpanel]:not(#${current()})`);
  for (const name of NAMES) {
    const shown = name === current();
    byId(name).hidden = !shown;
    byId(`${name}-tab`).setAttribute("aria-selected", shown);
    byId(`${name}-tab`).tabIndex = shown ? 0 : -1;
  }
  if (losesFocus) byId(`${current()}-tab`).focus();
}

function open(name) {
  location.hash = VIEWS[name].address?.() ?? `#/${name}`;
  showView();
}

function setLanguage(code) {
  document.documentElement.lang = code;
  document.title = say("title");
  byId("language").lang = code === "ko" ? "en" : "ko";
  for (const one of document.querySelectorAll("[data-say]")) one.textContent = say(one.dataset.say);
  for (const one of document.querySelectorAll("[data-label]")) one.setAttribute("aria-label", say(one.dataset.label));
  for (const view of Object.values(VIEWS)) view.refresh();
}

for (const name of NAMES) byId(`${name}-tab`).addEventListener("click", () => open(name));

byId("tabs").addEventListener("keydown", (event) => {
  const at = NAMES.indexOf(current());
  const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined || event.altKey) return;
  event.preventDefault();
  open(NAMES.at(next % NAMES.length));
  byId(`${current()}-tab`).focus();
});

byId("language").addEventListener("click", () => {
  setLanguage(language() === "ko" ? "en" : "ko");
  attempt(() => localStorage.setItem(LANGUAGE_KEY, language()));
});

addEventListener("hashchange", showView);
setLanguage(/^ko\b/.test(attempt(() => localStorage.getItem(LANGUAGE_KEY)) ?? navigator.language) ? "ko" : "en");
showView();
