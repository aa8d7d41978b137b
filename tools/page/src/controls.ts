// A control for each flag of a family, made from its description.
import { byId, capitalised, make } from "./dom";
import type { Family, Flag } from "./protocol";
import type { Wish } from "./wish";

/** The page does these itself. */
const HIDDEN =
  "output explain needs threads format map redo count strict sheet steps audience".split(" ");
const MOST_IN_A_MENU = 20;

type Input = HTMLInputElement | HTMLSelectElement;

interface Control {
  flag: Flag;
  input: Input;
  message: HTMLElement;
  box: HTMLElement;
}

export interface Listener {
  change(flag: Flag, value: string | undefined): void;
  open(flag: Flag, file: File): void;
}

function menuOf(flag: Flag): string[] | undefined {
  if (flag.list || flag.type === "switch") return undefined;
  if (flag.words.length > 0 || flag.file) return flag.words;
  const { min, max } = flag;
  if (flag.type !== "whole" || min === undefined || max === undefined) return undefined;
  if (max - min >= MOST_IN_A_MENU) return undefined;
  return Array.from({ length: max - min + 1 }, (_, i) => String(min + i));
}

function inputFor(flag: Flag): Input {
  if (flag.type === "switch") return make("input", { type: "checkbox" });
  const menu = menuOf(flag);
  if (menu !== undefined) {
    const options = menu.map((word) => make("option", { value: word }, word));
    const open = make("option", { value: "" }, flag.file ? "none" : "automatic");
    return make("select", {}, ...(menu.includes(flag.usual) ? [] : [open]), ...options);
  }
  const input = make("input", { type: "text", placeholder: flag.usual, autocomplete: "off" });
  if (flag.type !== "text" && !flag.list) input.inputMode = "decimal";
  return input;
}

export class Controls {
  private controls = new Map<string, Control>();
  private family: Family | undefined;

  constructor(private readonly listener: Listener) {}

  show(family: Family, wish: Wish): void {
    if (family !== this.family) this.build(family);
    for (const { flag, input } of this.controls.values()) {
      const value = wish.flags.get(flag.name);
      if (input instanceof HTMLSelectElement) {
        const wanted = value ?? flag.usual;
        const option = [...input.options].find(
          (o) => o.value.toLowerCase() === wanted.toLowerCase(),
        );
        if (option === undefined) input.append(make("option", { value: wanted }, wanted));
        input.value = option?.value ?? wanted;
      } else if (flag.type === "switch") {
        input.checked = value === undefined ? flag.usual === "true" : value !== "false";
      } else {
        input.value = value ?? "";
      }
    }
  }

  /** Offers words for a text flag, and brings it into sight. */
  suggest(name: string, words: string[]): void {
    const control = this.controls.get(name);
    if (control === undefined) return;
    control.box
      .querySelector("datalist")
      ?.replaceChildren(...words.map((value) => make("option", { value })));
    byId("main-choices").append(control.box);
  }

  /** Puts each line beside the first flag that it names, or else above the map. */
  say(lines: string[], kind: "warning" | "refusal"): void {
    const general = byId("messages");
    for (const { input, message } of this.controls.values()) {
      message.replaceChildren();
      input.removeAttribute("aria-invalid");
    }
    general.replaceChildren();
    for (const line of new Set(lines)) {
      const names = [...line.matchAll(/--([a-z][a-z-]*)/g)].map((match) => match[1] ?? "");
      const control = names.map((name) => this.controls.get(name)).find(Boolean);
      const text = capitalised(line.replace(/^(mw-[a-z-]+: |dropped map \d+: )+/, ""));
      (control?.message ?? general).append(make("p", { className: kind }, text));
      if (control === undefined) continue;
      for (const fold of document.querySelectorAll("details"))
        fold.open ||= fold.contains(control.box);
      if (kind !== "refusal") continue;
      control.input.setAttribute("aria-invalid", "true");
      control.box.scrollIntoView({ block: "nearest" });
    }
  }

  private build(family: Family): void {
    this.family = family;
    const flags = family.flags.filter((flag) => !HIDDEN.includes(flag.name));
    this.controls = new Map(flags.map((flag) => [flag.name, this.control(flag)]));
    const boxes = (wanted: (flag: Flag) => boolean) =>
      [...this.controls.values()].filter(({ flag }) => wanted(flag)).map(({ box }) => box);
    const isMain = (flag: Flag) => flag.label !== "" || flag.name === "seed";
    byId("main-choices").replaceChildren(...boxes(isMain));
    const commands = new Set(flags.filter((flag) => !isMain(flag)).map((flag) => flag.command));
    const folds = [...commands].map((command) => {
      const summary = (family.summaries[command] || "The search").replace(/\.$/, "");
      const own = boxes((flag) => flag.command === command && !isMain(flag));
      return make(
        "details",
        {},
        make("summary", {}, summary),
        make("div", { className: "choices" }, ...own),
      );
    });
    byId("more-choices").replaceChildren(...folds);
  }

  private control(flag: Flag): Control {
    const id = `flag-${flag.name}`;
    const input = Object.assign(inputFor(flag), { id, name: flag.name });
    input.onchange = () => {
      const isSwitch = input instanceof HTMLInputElement && flag.type === "switch";
      const value = isSwitch ? String(input.checked) : input.value.trim();
      const usual = isSwitch ? flag.usual || "false" : flag.usual;
      this.listener.change(flag, value === usual || value === "" ? undefined : value);
    };
    const name = flag.label || capitalised(flag.name.replaceAll("-", " "));
    const rule = flag.rule !== "" && input instanceof HTMLInputElement ? ` (${flag.rule})` : "";
    const help = make("small", { id: `${id}-help` }, flag.help + rule);
    const message = make("div", { id: `${id}-message`, role: "status" });
    input.setAttribute("aria-describedby", `${message.id} ${help.id}`);
    const box = make("div", { className: `choice ${flag.type}`, title: flag.help });
    box.append(make("label", { htmlFor: id }, name), input);
    if (input instanceof HTMLInputElement && flag.type === "text") {
      const words = flag.words.map((value) => make("option", { value }));
      box.append(make("datalist", { id: `${id}-words` }, ...words));
      input.setAttribute("list", `${id}-words`);
    }
    if (flag.file) box.append(this.fileButton(flag, name));
    box.append(help, message);
    return { flag, input, message, box };
  }

  private fileButton(flag: Flag, name: string): HTMLElement {
    const picker = make("input", { type: "file" });
    picker.onchange = () => {
      const file = picker.files?.[0];
      if (file !== undefined) this.listener.open(flag, file);
      picker.value = "";
    };
    const label = `${name}: choose a file`;
    return make(
      "button",
      { type: "button", className: "link", ariaLabel: label, onclick: () => picker.click() },
      "From a file…",
    );
  }
}
