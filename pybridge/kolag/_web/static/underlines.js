// The copy of a text that carries its underlines. Each line is a block, and only those that change are drawn anew, since
// the browser lays out a whole block again for any change in it.

import { byId, element } from "./common.js";

const LINE = /[^\r\n]*(?:\r\n?|\n)/g;

const frame = byId("underlines");
/** The lines that are drawn, each with its `key` and its `block`. */
let drawn = [];

/** Each line, with the parts of the spans that lie in it. */
function linesOf(text, spans) {
  let [start, next] = [0, 0];
  // The last line break keeps an empty last line from collapsing.
  return `${text}\n`.match(LINE).map((written) => {
    const line = { text: written, key: written, parts: [] };
    const end = start + written.length;
    for (; spans[next]?.from < end; next++) {
      const span = spans[next];
      const [from, to] = [Math.max(span.from - start, line.parts.at(-1)?.to ?? 0), span.to - start];
      line.parts.push({ span, from, to });
      line.key += `${from} ${to} ${span.look} `;
      if (span.to > end) break;
    }
    start = end;
    return line;
  });
}

function blockOf({ text, parts }) {
  const pieces = parts.map(({ span, from, to }, at) => [
    text.slice(parts[at - 1]?.to ?? 0, from),
    element(span.look, {}, text.slice(from, to)),
  ]);
  return element("div", {}, pieces, text.slice(parts.at(-1)?.to ?? 0));
}

/** `spans` are `{from, to, look}` in the order of the text, where `look` names an element. Each gets its `marks`. */
export function draw(text, spans) {
  const lines = linesOf(text, spans);
  const shorter = Math.min(lines.length, drawn.length);
  let tail = 0;
  while (tail < shorter && lines.at(-1 - tail).key === drawn.at(-1 - tail).key) tail++;
  const [kept, added] = [drawn.splice(drawn.length - tail), new DocumentFragment()];
  for (const span of spans) span.marks = [];
  lines.forEach((line, at) => {
    const old = at < lines.length - tail ? drawn[at] : kept[at - lines.length + tail];
    line.block = old?.key === line.key ? old.block : blockOf(line);
    if (!old) added.append(line.block);
    else if (old.block !== line.block) old.block.replaceWith(line.block);
    line.parts.forEach(({ span }, number) => span.marks.push(line.block.children[number]));
  });
  for (const { block } of drawn.slice(lines.length - tail)) block.remove();
  frame.insertBefore(added, kept[0]?.block ?? null);
  drawn = lines;
}
