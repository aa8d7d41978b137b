// The links to a map's files. The game's own is made with the map, and the others when asked for.
import { Addresses, byId, capitalised, make } from "./dom";
import type { Files, Format } from "./protocol";

const TYPES: Record<string, string> = { pdf: "application/pdf", png: "image/png" };

/** A name that is safe for any file system and shell. */
export function fileNameOf(title: string, seed: string): string {
  const words =
    title
      .normalize("NFKD")
      .replace(/\p{M}|['’]/gu, "")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, 40) || `map-${seed.replace(/\D/g, "")}`;
}

function nameOf(format: Format): string {
  return capitalised(format.title.replace(/^an? /, ""));
}

export class Downloads {
  private readonly addresses = new Addresses();

  /** `produce` gives nothing if it fails, and says why by itself. */
  constructor(private readonly produce: (format: Format) => Promise<Files | undefined>) {}

  /** `files` are those of the first format, if the map has them. */
  show(formats: [Format, ...Format[]], files: Files | undefined): void {
    this.addresses.release();
    const [own, ...others] = formats;
    const links = files === undefined ? [] : this.links(files);
    links[0]?.classList.add("button", "primary");
    links[0]?.prepend("Download ");
    byId("game-file").replaceChildren(...links, ...(files ? [make("small", {}, own.use)] : []));
    byId("other-files").replaceChildren(...others.map((format) => this.offer(format)));
  }

  /** Hands the PDF to the browser's own viewer, which prints it. */
  async print(formats: Format[]): Promise<void> {
    const pdf = formats.find((format) => format.name === "pdf");
    const [link] = this.links((pdf && (await this.produce(pdf))) ?? new Map<string, never>());
    if (link === undefined) return;
    if (!navigator.pdfViewerEnabled || window.open(link.href) === null) link.click();
  }

  private links(files: Files): HTMLAnchorElement[] {
    // The file that was asked for comes after those that belong to it.
    const names = [...files.keys()].sort((a, b) => a.length - b.length || a.localeCompare(b));
    return names.map((name) => {
      const href = this.addresses.add(files.get(name), TYPES[name.split(".").pop() ?? ""]);
      return make("a", { download: name, href }, name);
    });
  }

  private offer(format: Format): HTMLElement {
    const ready = make("span", { className: "ready" });
    const download = async (): Promise<void> => {
      const links = this.links((await this.produce(format)) ?? new Map<string, never>());
      ready.replaceChildren(...links);
      for (const link of links) link.click();
    };
    const button = make(
      "button",
      { type: "button", className: "link", onclick: download },
      `${nameOf(format)} (${format.ending})`,
    );
    button.dataset.format = format.name;
    return make("li", {}, button, make("small", {}, format.use), ready);
  }
}
