// The calls that the engine answers. ../engine/calls.h has their C++ side.

/** Flags as a command line has them, without dashes. A switch is "true" or "false". */
export type Flags = [name: string, value: string][];
export type Bytes = Uint8Array<ArrayBuffer>;
export type Files = Map<string, Bytes>;

export interface Flag {
  name: string;
  /** Set for the few that matter most. */
  label: string;
  help: string;
  rule: string;
  type: "switch" | "text" | "number" | "whole";
  list: boolean;
  file: boolean;
  words: string[];
  /** Whether `words` are the only ones allowed. */
  closed: boolean;
  /** Its default; may be empty. */
  usual: string;
  /** The stage or exporter that takes it; empty for a general flag. */
  command: string;
  exports: boolean;
  min?: number;
  max?: number;
}

export interface Format {
  name: string;
  title: string;
  ending: string;
  holdsMany: boolean;
  use: string;
}

export interface Family {
  name: string;
  summary: string;
  /** What each command does. */
  summaries: Record<string, string>;
  flags: Flag[];
  /** The game's own comes first. */
  formats: [Format, ...Format[]];
}

export interface MapFacts {
  stages: { name: string; caption: string }[];
  figures: [label: string, value: number][];
  variation: number;
  score: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A part of the text beside a map. Symbols are PNG files in base 64, or empty. */
export interface Block {
  heading: string;
  paragraphs: string[];
  italic: boolean;
  columns: number;
  entries: { symbol: string; term: string; text: string }[];
  table: { symbol: string; cells: string[] }[];
  note: string;
}

export interface Shown {
  title: string;
  subtitle: string;
  extent: Box;
  levels: { name: string; box: Box }[];
  blocks: Block[];
}

export interface Progress {
  caption: string;
  done: number;
  total: number;
}

/** For each call, what it takes and what it gives. */
export interface Calls {
  describe: [object, { release: string; families: Family[] }];
  /** With `redo`, it goes on from the file `stream`. It also gives a file for each output. */
  make: [
    { family: string; flags: Flags; outputs: string[]; stream?: string; redo?: string },
    { maps: MapFacts[]; warnings: string[]; command: string },
  ];
  identify: [{ name: string }, { family: string; templates?: string[] }];
  /** `without` names the stages whose layers are taken away first. */
  show: [{ stream: string; index: number; without: string[]; flags: Flags; text: boolean }, Shown];
  /** Gives the file picture.png, of the map that was last shown. */
  draw: [{ area: Box; pointsPerUnit: number; pixelsPerUnit: number }, object];
}

export type ToWorker = { module: string } | { request: object; files: Files };

export type FromWorker =
  | { event: "progress"; progress: Progress }
  | { event: "reply"; reply: unknown; files: Files; memory: number }
  | { event: "refusal" | "crash"; message: string };
