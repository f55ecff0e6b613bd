// The browser's storage, which may be blocked or full.

const TAB_KEY = "kolag-tab";

/** What `use` returns, or undefined if the storage throws. */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** What this tab had before a reload or Back. */
export const tab = attempt(() => JSON.parse(sessionStorage.getItem(TAB_KEY))) ?? history.state ?? {};

/** Where storage fails, the tab's history still holds a state. Browsers limit how often that may be set. */
export function keepInTab(fields) {
  Object.assign(tab, fields);
  try {
    sessionStorage.setItem(TAB_KEY, JSON.stringify(tab));
  } catch {
    attempt(() => sessionStorage.removeItem(TAB_KEY));
    attempt(() => history.replaceState(tab, ""));
  }
}

// Each view has its own entry in the history.
for (const name of ["hashchange", "beforeunload"]) addEventListener(name, () => keepInTab({}));
