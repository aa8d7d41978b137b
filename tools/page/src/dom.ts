// Builds elements. Text only ever becomes text nodes, so nothing that a user gives is markup.

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id);
  if (element === null) throw new Error(`the page has no #${id}`);
  return element as Kind;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Replaces a row of buttons, of which one may be pressed. The focus stays where it was. */
export function setChoices(
  row: HTMLElement,
  labels: string[],
  pressed: number,
  choose: (index: number) => void,
): void {
  const focused = [...row.children].indexOf(document.activeElement as Element);
  const buttons = labels.map((label, index) => {
    const button = make("button", { type: "button", onclick: () => choose(index) }, label);
    button.setAttribute("aria-pressed", String(index === pressed));
    return button;
  });
  row.replaceChildren(...buttons);
  row.hidden = buttons.length < 2;
  buttons[focused]?.focus();
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Addresses for files in memory, which are all given back together. */
export class Addresses {
  private held: string[] = [];

  add(bytes: BlobPart | undefined, type = "application/octet-stream"): string {
    const address = URL.createObjectURL(new Blob([bytes ?? ""], { type }));
    this.held.push(address);
    return address;
  }

  release(): void {
    for (const address of this.held.splice(0)) URL.revokeObjectURL(address);
  }
}
