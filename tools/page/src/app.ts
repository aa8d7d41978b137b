// Joins the parts. The address is the state: each action changes it, and the page then follows.
import { fillSheet } from "./candidates";
import { Controls } from "./controls";
import { byId, capitalised, setChoices } from "./dom";
import { Downloads, fileNameOf } from "./downloads";
import { Cancelled, type Engine, Refusal } from "./engine";
import { type Look, type Made, Maker } from "./maker";
import { showPanel } from "./panel";
import type { Family, Files, Flag, Format, Shown } from "./protocol";
import { Viewer } from "./viewer";
import { addressOf, changed, freshSeed, recall, remember, type Wish, wishOf } from "./wish";

const GAMES: Record<string, string> = {
  homm3: "Heroes III",
  gloomhaven: "Gloomhaven",
  dungeon: "Dungeon",
  minidungeon: "MiniDungeons",
};
const MOST_FILE_BYTES = 64 << 20;
const WHOLE: Look = { index: 0, stages: Infinity };

export class App {
  private readonly maker: Maker;
  private readonly viewer: Viewer;
  private readonly controls: Controls;
  private readonly downloads: Downloads;
  private wish = wishOf("");
  /** What is in sight, and the wish for it. `key` stands for all that shaped the map. */
  private current?: { made: Made; wish: Wish; key: string; name: string; look: Look };
  private jobs = 0;

  constructor(
    private readonly engine: Engine,
    private readonly families: [Family, ...Family[]],
  ) {
    this.maker = new Maker(engine);
    this.viewer = new Viewer((...request) => this.maker.draw(...request));
    this.downloads = new Downloads((format) => this.produce(format));
    this.controls = new Controls({
      change: (flag, value) => this.change(flag, value),
      open: (flag, file) => void this.work(async () => this.change(flag, await this.keep(file))),
    });
  }

  /** Makes and shows what the address asks for. */
  follow(): void {
    this.cancel();
    const wish = location.hash.length > 1 ? wishOf(location.hash) : recall("");
    const known = this.families.find((family) => family.name === wish.family);
    const family = known ?? this.families[0];
    const unknown = known || wish.family === "" ? [] : [`There is no family “${wish.family}”.`];
    if (known === undefined) Object.assign(wish, wishOf(family.name));
    if (!wish.flags.has("seed")) wish.flags.set("seed", freshSeed());
    history.replaceState(null, "", addressOf(wish));
    this.wish = wish;
    const games = this.families.map(({ name }) => GAMES[name] ?? capitalised(name));
    setChoices(byId("families"), games, this.families.indexOf(family), (index) =>
      this.go(recall(this.families[index]?.name ?? "")),
    );
    byId("summary").textContent = family.summary;
    byId("source").hidden = !wish.flags.has("map");
    byId("source-name").textContent = wish.flags.get("map") ?? "";
    this.controls.show(family, wish);
    void this.work(async () => {
      const key = JSON.stringify([family.name, this.maker.flags(family, wish, false), wish.again]);
      const same = this.current?.key === key ? this.current : undefined;
      const made = same?.made ?? (await this.maker.make(family, wish));
      await this.present({ made, wish, key, look: same?.look ?? WHOLE }, unknown);
      remember(wish);
    });
  }

  another(): void {
    this.go(changed(this.wish, { seed: freshSeed(), first: undefined }));
  }

  closeSource(): void {
    this.go(changed(recall(this.wish.family), { seed: freshSeed() }));
  }

  /** Keeps the stages in sight, and makes the later ones afresh. */
  redoRest(): void {
    const { made, wish, look } = this.current ?? {};
    const next = look && made?.maps[0]?.stages[look.stages];
    if (wish && next) this.go({ ...wish, again: [...wish.again, [next.name, freshSeed()]] });
  }

  showSheet(): void {
    if (this.current === undefined) return;
    const { made, wish } = this.current;
    const sheet = byId<HTMLDialogElement>("sheet");
    sheet.onclose = () => (sheet.returnValue === "picked" ? undefined : this.follow());
    sheet.returnValue = "";
    sheet.showModal();
    this.viewer.maySharpen = false;
    void this.work(() =>
      fillSheet(this.maker, made.family, wish, (picked) => {
        sheet.close("picked");
        this.go(picked);
      }),
    );
  }

  /** Plays a template, shows a map, stocks a dungeon or goes on with a stream. */
  open(file: File): void {
    void this.work(async () => {
      const name = await this.keep(file);
      const { family, templates } = await this.engine.call("identify", { name }, this.maker.opened);
      if (templates === undefined) return this.go(changed(wishOf(family), { map: name }));
      const only = templates.length > 1 ? templates[0] : undefined;
      setTimeout(() => this.controls.suggest("template-name", templates));
      this.go(changed(wishOf(family), { template: name, "template-name": only }));
    });
  }

  print(): void {
    void this.downloads.print(this.current?.made.family.formats ?? []);
  }

  cancel(): void {
    if (this.jobs === 0) return;
    this.viewer.maySharpen = false;
    this.engine.cancel();
  }

  private go(wish: Wish): void {
    if (addressOf(wish) !== location.hash) history.pushState(null, "", addressOf(wish));
    // A job that leads here ends first, so that it need not be cancelled.
    setTimeout(() => this.follow());
  }

  private change(flag: Pick<Flag, "name" | "exports">, value: string | undefined): void {
    const wish = changed(this.wish, { [flag.name]: value });
    if (flag.name === "template") wish.flags.delete("template-name");
    this.wish = flag.exports ? { ...wish, again: this.wish.again } : wish;
    this.go(this.wish);
  }

  private async keep(file: File): Promise<string> {
    if (file.size > MOST_FILE_BYTES)
      throw new Refusal(`${file.name} is larger than the page's limit of 64 MiB.`);
    // The page has a map.pb of its own, and a comma would make a list.
    const name = file.name.replaceAll(",", " ").replace(/^map\.pb$/, "stored.pb");
    this.maker.opened.set(name, new Uint8Array(await file.arrayBuffer()));
    if (this.current !== undefined) this.current.key = "";
    return name;
  }

  /** Runs a job with the progress bar up, and says why if it is refused. */
  private async work<Result>(job: () => Promise<Result>): Promise<Result | undefined> {
    const count = (change: number) => {
      this.jobs += change;
      document.body.ariaBusy = String(this.jobs > 0);
      byId("working").hidden = this.jobs === 0;
    };
    count(1);
    try {
      return await job();
    } catch (error) {
      if (!(error instanceof Cancelled)) this.controls.say([(error as Error).message], "refusal");
      return undefined;
    } finally {
      count(-1);
    }
  }

  private async present(
    state: { made: Made; wish: Wish; key: string; look: Look },
    remarks: string[] = [],
  ): Promise<void> {
    const { made, wish, look } = state;
    this.viewer.maySharpen = false;
    const shown = await this.maker.show(made, wish, look, true);
    const putInSight = await this.viewer.prepare(shown.extent);
    const name = fileNameOf(shown.title, wish.flags.get("seed") ?? "");
    const warnings = [...remarks, ...made.warnings];
    if (this.current?.wish !== wish) {
      const own = await this.maker
        .export(made, wish, made.family.formats[0], name)
        .catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
          return { files: undefined, warnings: [error.message], command: "" };
        });
      this.downloads.show(made.family.formats, own.files);
      byId("command").textContent = own.command;
      this.controls.say([...warnings, ...own.warnings], "warning");
    }
    this.current = { ...state, name: this.current?.wish === wish ? this.current.name : name };
    putInSight(`${shown.title}: ${shown.subtitle}`);
    showPanel(shown);
    this.showViews(shown);
  }

  private showViews(shown: Shown): void {
    if (this.current === undefined) return;
    const state = this.current;
    const { made, wish, look } = state;
    const turnTo = (other: Look) => void this.work(() => this.present({ ...state, look: other }));
    const levels = (pressed: number): void =>
      setChoices(
        byId("levels"),
        ["All", ...shown.levels.map(({ name }) => name)],
        pressed,
        (index) => {
          this.viewer.fit(shown.levels[index - 1]?.box);
          levels(index);
        },
      );
    levels(0);
    const forPlayers = wish.flags.get("audience") === "players";
    setChoices(byId("audiences"), ["Master", "Players"], forPlayers ? 1 : 0, (index) =>
      this.change({ name: "audience", exports: true }, index === 1 ? "players" : undefined),
    );
    setChoices(
      byId("maps"),
      made.maps.map((_, index) => `No. ${index + 1}`),
      look.index,
      (index) => turnTo({ ...WHOLE, index }),
    );
    const stages = made.maps[look.index]?.stages ?? [];
    const steps = stages.map(
      ({ name, caption }, index) => `${index + 1}. ${capitalised(caption || name)}`,
    );
    setChoices(byId("stages"), steps, Math.min(look.stages, stages.length) - 1, (index) =>
      turnTo({ ...look, stages: index + 1 }),
    );
    byId("redo").hidden = look.stages >= stages.length || made.maps.length > 1;
  }

  private produce(format: Format): Promise<Files | undefined> {
    return this.work(async () => {
      if (this.current === undefined) return undefined;
      const { made, wish, name } = this.current;
      byId("doing").textContent = `Writing ${format.title}…`;
      const { files, warnings, command } = await this.maker.export(made, wish, format, name);
      byId("command").textContent = command;
      this.controls.say([...made.warnings, ...warnings], "warning");
      return files;
    });
  }
}
