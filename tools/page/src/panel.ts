// The text beside a map: its fairness table, playtest or key.
import { byId, make } from "./dom";
import type { Block, Shown } from "./protocol";

function symbolOf(base64: string): Node[] {
  return base64 === ""
    ? []
    : [make("img", { className: "symbol", alt: "", src: `data:image/png;base64,${base64}` })];
}

function tableOf(block: Block): HTMLElement {
  const rows = block.table.map(({ symbol, cells }, row) =>
    make(
      "tr",
      {},
      ...cells.map((cell, column) =>
        make(
          row === 0 || column === 0 ? "th" : "td",
          {},
          ...(column === 0 ? symbolOf(symbol) : []),
          cell,
        ),
      ),
    ),
  );
  return make("div", { className: "table", tabIndex: 0 }, make("table", {}, ...rows));
}

function sectionOf(block: Block): HTMLElement {
  const section = make("section");
  if (block.heading !== "") section.append(make("h3", {}, block.heading));
  for (const text of block.paragraphs) {
    section.append(make("p", { className: block.italic ? "prose aloud" : "prose" }, text));
  }
  const entries = block.entries.map(({ symbol, term, text }) =>
    make(
      "li",
      {},
      ...symbolOf(symbol),
      make("span", {}, make("b", {}, term), term === "" ? "" : " ", text),
    ),
  );
  if (entries.length > 0)
    section.append(make("ul", { className: block.columns > 1 ? "legend" : "" }, ...entries));
  if (block.table.length > 0) section.append(tableOf(block));
  if (block.note !== "") section.append(make("p", { className: "note" }, block.note));
  return section;
}

export function showPanel(shown: Shown): void {
  document.title = `${shown.title} – mapwright`;
  byId("title").textContent = shown.title;
  byId("subtitle").textContent = shown.subtitle;
  byId("blocks").replaceChildren(...shown.blocks.map(sectionOf));
}
