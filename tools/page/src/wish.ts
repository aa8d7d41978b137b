// What the user asks for, and its form in the address: #homm3?players=4&size=M&seed=7
import type { Flags } from "./protocol";

export interface Wish {
  family: string;
  /** Only those that the user set. */
  flags: Map<string, string>;
  /** Stages from which the map was then made again, in turn: `again=fill:9`. */
  again: [stage: string, seed: string][];
}

export function wishOf(address: string): Wish {
  const [family = "", ...query] = address.replace(/^#/, "").split("?");
  const wish: Wish = { family: family.toLowerCase(), flags: new Map(), again: [] };
  for (const [name, value] of new URLSearchParams(query.join("?"))) {
    const [stage = "", seed = "0"] = value.split(":");
    if (name === "again") wish.again.push([stage, seed]);
    else wish.flags.set(name, value);
  }
  return wish;
}

export function addressOf(wish: Wish): string {
  const again: Flags = wish.again.map((step) => ["again", step.join(":")]);
  const query = new URLSearchParams([...wish.flags, ...again]).toString();
  return `#${wish.family}?${query.replaceAll("%2C", ",").replaceAll("%3A", ":")}`;
}

/** A new map with these flags changed; an undefined value takes a flag away. */
export function changed(wish: Wish, changes: Record<string, string | undefined>): Wish {
  const flags = new Map(wish.flags);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) flags.delete(name);
    else flags.set(name, value);
  }
  return { family: wish.family, flags, again: [] };
}

export function freshSeed(): string {
  return String(Math.floor(Math.random() * 1e6));
}

// A browser may forbid storage to a page that is opened from a file.
export function remember(wish: Wish): void {
  try {
    const address = addressOf(changed(wish, { map: undefined, redo: undefined }));
    for (const key of [wish.family, ""]) localStorage.setItem(`mapwright/${key}`, address);
  } catch {
    return;
  }
}

/** The last wish in a family, or with "" in any. */
export function recall(family: string): Wish {
  try {
    return wishOf(localStorage.getItem(`mapwright/${family}`) ?? family);
  } catch {
    return wishOf(family);
  }
}
