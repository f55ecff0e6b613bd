// The card that opens beside an underline.

import { byId, fill } from "./common.js";

const GAP_PX = 6;

const [bubble, editor] = ["bubble", "editor"].map(byId);
const summary = editor.closest(".desk").querySelector(".summary");
let marks = [];

/** Under its word or, where there is no room, above it. A phone's keyboard and the summary cover parts of the screen. */
function place() {
  if (!marks.length) return;
  const [first, last, frame] = [marks[0], marks.at(-1), editor].map((one) => one.getBoundingClientRect());
  const cover = getComputedStyle(summary).position === "sticky" ? summary.getBoundingClientRect().bottom : 0;
  const highest = Math.max(cover, visualViewport.offsetTop) + GAP_PX;
  const lowest = visualViewport.offsetTop + visualViewport.height - bubble.offsetHeight - GAP_PX;
  const [under, above] = [last.bottom + GAP_PX, first.top - GAP_PX - bubble.offsetHeight];
  const top = under > lowest && above >= highest ? above : under;
  bubble.style.top = `${Math.max(highest, Math.min(top, lowest)) - frame.top}px`;
  bubble.style.left = `${Math.max(0, Math.min(first.left - frame.left, frame.width - bubble.offsetWidth))}px`;
}

/** With no marks, it closes. */
export function showBubble(beside = [], card = null) {
  for (const mark of marks) mark.classList.remove("open");
  marks = beside;
  for (const mark of marks) mark.classList.add("open");
  bubble.hidden = !marks.length;
  fill(bubble, card);
  place();
}

visualViewport.addEventListener("resize", place);
