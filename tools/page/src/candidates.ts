// A sheet of further maps for the same choices, best first, to pick one from.
import { Addresses, byId, capitalised, make } from "./dom";
import { Refusal } from "./engine";
import type { Maker } from "./maker";
import type { Family, MapFacts } from "./protocol";
import { changed, type Wish } from "./wish";

const CANDIDATES = 8;
const THUMBNAIL_SIDE = 260;

const addresses = new Addresses();

function figuresOf(facts: MapFacts): string {
  const figures = facts.figures
    .slice(0, 2)
    .map(([label, value]) => `${label} ${Number(value.toFixed(3))}`);
  return capitalised(figures.join(", "));
}

/** Fills the sheet one candidate at a time. */
export async function fillSheet(
  maker: Maker,
  family: Family,
  wish: Wish,
  pick: (wish: Wish) => void,
): Promise<void> {
  const list = byId("candidates");
  list.replaceChildren();
  addresses.release();
  const scores: number[] = [];
  for (let first = 0, tried = 0; tried < CANDIDATES; ++first, ++tried) {
    byId("sheet-status").textContent = `Making ${tried + 1} of ${CANDIDATES}…`;
    const candidate = changed(wish, {
      first: first === 0 ? undefined : String(first),
      effort: undefined,
    });
    const made = await maker.make(family, candidate).catch((error: unknown) => {
      if (error instanceof Refusal) return undefined;
      throw error;
    });
    const facts = made?.maps[0];
    if (made === undefined || facts === undefined) continue;
    first = Math.max(first, facts.variation);
    const { title, extent } = await maker.show(
      made,
      candidate,
      { index: 0, stages: Infinity },
      false,
    );
    const scale = THUMBNAIL_SIDE / Math.max(extent.width, extent.height);
    const src = addresses.add(
      await maker.draw(extent, scale, Math.min(devicePixelRatio, 2)),
      "image/png",
    );
    const button = make(
      "button",
      { type: "button", onclick: () => pick(candidate) },
      make("img", { src, alt: "" }),
      make("b", {}, title),
      make("small", {}, figuresOf(facts)),
    );
    const rank = scores.filter((score) => score >= facts.score).length;
    scores.push(facts.score);
    list.insertBefore(make("li", {}, button), list.children[rank] ?? null);
  }
  byId("sheet-status").textContent = "The best score comes first. Pick one.";
}
