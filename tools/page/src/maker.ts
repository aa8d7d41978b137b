// Turns a wish into maps, pictures and files, by calls to the engine.
import type { Engine } from "./engine";
import type { Box, Bytes, Family, Files, Flags, Format, MapFacts, Shown } from "./protocol";
import type { Wish } from "./wish";

const STREAM = "map.pb";

export interface Made {
  family: Family;
  stream: Bytes;
  maps: MapFacts[];
  warnings: string[];
  /** Front-door commands without their outputs. Each goes on from the stream of the one before. */
  commands: string[];
}

/** Which picture of what was made. */
export interface Look {
  index: number;
  /** How many of the map's stages to show. */
  stages: number;
}

export class Maker {
  /** The files that the user has opened. */
  readonly opened: Files = new Map();

  constructor(private readonly engine: Engine) {}

  /** The flags of a wish that shape the map, or those that only shape its files. */
  flags(family: Family, wish: Wish, forFiles: boolean): Flags {
    const described = (name: string) => family.flags.find((flag) => flag.name === name);
    return [...wish.flags]
      .filter(([name]) => (described(name)?.exports ?? false) === forFiles)
      .filter(([name, value]) => value !== "" || described(name)?.type === "switch");
  }

  async make(family: Family, wish: Wish): Promise<Made> {
    const flags = this.flags(family, wish, false);
    const common = { family: family.name, outputs: [STREAM] };
    let result = await this.engine.call("make", { ...common, flags }, this.named(flags));
    const commands = [result.command];
    for (const [redo, seed] of wish.again) {
      const request = { ...common, flags: [["seed", seed]] as Flags, stream: STREAM, redo };
      result = await this.engine.call("make", request, result.files);
      commands.push(result.command);
    }
    const stream = result.files.get(STREAM) ?? new Uint8Array();
    return { family, stream, maps: result.maps, warnings: result.warnings, commands };
  }

  show(made: Made, wish: Wish, look: Look, text: boolean): Promise<Shown> {
    const later = made.maps[look.index]?.stages.slice(look.stages) ?? [];
    const request = {
      stream: STREAM,
      index: look.index,
      without: later.map((stage) => stage.name),
      flags: this.flags(made.family, wish, true),
      text,
    };
    return this.engine.call("show", request, new Map([[STREAM, made.stream]]));
  }

  /** A PNG of a part of the map that was last shown, with `scale` CSS pixels to its unit. */
  async draw(area: Box, scale: number, density: number): Promise<Bytes | undefined> {
    const request = { area, pointsPerUnit: 0.75 * scale, pixelsPerUnit: scale * density };
    return (await this.engine.call("draw", request)).files.get("picture.png");
  }

  /** The files of one format, and the shell command that makes the same. */
  async export(made: Made, wish: Wish, format: Format, name: string) {
    // A picture holds several maps only as a contact sheet.
    const holdsAll = format.holdsMany && !["png", "svg"].includes(format.name);
    const numbered = made.maps.length > 1 && !holdsAll;
    const path = `${name}${numbered ? "-{n}" : ""}${format.ending}`;
    const flags = this.flags(made.family, wish, true);
    const first = made.family.formats.find((other) => other.ending === format.ending);
    if (first !== format) flags.push(["format", format.name]);
    const files = this.named(flags).set(STREAM, made.stream);
    const {
      warnings,
      command,
      files: written,
    } = await this.engine.call(
      "make",
      {
        family: made.family.name,
        flags: [["redo", "none"], ["map", STREAM], ...flags],
        outputs: [path],
      },
      files,
    );
    const ownFlags = command.slice(command.indexOf(STREAM) + STREAM.length);
    const line = `${made.commands.join(` -o ${STREAM} && `)}${ownFlags} -o ${numbered ? `'${path}'` : path}`;
    return { files: written, warnings, command: line };
  }

  private named(flags: Flags): Files {
    const names = flags.flatMap(([, value]) => [value, ...value.split(",")]);
    return new Map([...this.opened].filter(([name]) => names.includes(name)));
  }
}
