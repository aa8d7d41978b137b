// The picture, to pan and zoom. The whole map is drawn once; when the view comes to rest, the part
// in sight is drawn again, sharp, on top.
import { Addresses, byId } from "./dom";
import type { Box, Bytes } from "./protocol";

const REST_MS = 250;
const MOST_ZOOM = 24;
const MARGIN = 8;

type Draw = (area: Box, scale: number, density: number) => Promise<Bytes | undefined>;

function within(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

function density(): number {
  return Math.min(devicePixelRatio, 2);
}

/** A picture of a part of the map. */
class Layer {
  area: Box = { x: 0, y: 0, width: 1, height: 1 };
  scale = 0;
  private readonly addresses = new Addresses();

  constructor(readonly image: HTMLImageElement) {}

  set(bytes: Bytes | undefined, area: Box, scale: number): void {
    this.addresses.release();
    Object.assign(this, { area, scale });
    this.image.hidden = bytes === undefined;
    if (bytes !== undefined) this.image.src = this.addresses.add(bytes, "image/png");
  }
}

export class Viewer {
  /** Cleared while the engine holds another map than the one in sight. */
  maySharpen = false;
  private readonly frame = byId("viewer");
  private readonly whole = new Layer(byId("picture"));
  private readonly sharp = new Layer(byId("detail"));
  private readonly pointers = new Map<number, { x: number; y: number }>();
  /** The point of the map in the middle of the frame, and CSS pixels to its unit. */
  private view = { x: 0, y: 0, scale: 1 };
  private timer = 0;
  private turn = 0;

  constructor(private readonly draw: Draw) {
    const { frame } = this;
    frame.onwheel = (event) => {
      event.preventDefault();
      this.zoom(
        Math.exp(-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 300, 0.3)),
        event,
      );
    };
    frame.ondblclick = (event) => this.zoom(2, event);
    frame.onpointerdown = (event) => {
      frame.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, { x: event.x, y: event.y });
    };
    frame.onpointermove = (event) => this.drag(event);
    frame.onpointerup = frame.onpointercancel = (event) => this.pointers.delete(event.pointerId);
    frame.onkeydown = (event) => this.press(event);
    byId("zoom-in").onclick = () => this.zoom(1.5);
    byId("zoom-out").onclick = () => this.zoom(1 / 1.5);
    byId("zoom-fit").onclick = () => this.fit();
    new ResizeObserver(() => this.fit()).observe(frame);
  }

  /** Draws the map that the engine shows. The function that it gives puts that in sight. */
  async prepare(extent: Box): Promise<(description: string) => void> {
    const scale = this.scaleFor(extent);
    const bytes = await this.draw(extent, scale, density());
    return (description) => {
      this.whole.set(bytes, extent, scale);
      this.whole.image.alt = description;
      this.sharp.set(undefined, extent, 0);
      this.maySharpen = true;
      this.fit();
    };
  }

  fit(box: Box = this.whole.area): void {
    this.view = { x: box.x + box.width / 2, y: box.y + box.height / 2, scale: this.scaleFor(box) };
    this.place();
  }

  private scaleFor(box: Box): number {
    const { clientWidth, clientHeight } = this.frame;
    return Math.min(
      (clientWidth - 2 * MARGIN) / box.width,
      (clientHeight - 2 * MARGIN) / box.height,
    );
  }

  private zoom(factor: number, about?: { x: number; y: number }): void {
    const least = this.scaleFor(this.whole.area);
    const scale = Math.min(Math.max(this.view.scale * factor, least), least * MOST_ZOOM);
    if (scale === least) return this.fit();
    const frame = this.frame.getBoundingClientRect();
    const shift = 1 / this.view.scale - 1 / scale;
    this.view.x += about === undefined ? 0 : (about.x - frame.x - frame.width / 2) * shift;
    this.view.y += about === undefined ? 0 : (about.y - frame.y - frame.height / 2) * shift;
    this.view.scale = scale;
    this.place();
  }

  private pan(right: number, down: number): void {
    const { x, y, width, height } = this.whole.area;
    this.view.x = Math.min(Math.max(this.view.x + right / this.view.scale, x), x + width);
    this.view.y = Math.min(Math.max(this.view.y + down / this.view.scale, y), y + height);
    this.place();
  }

  private drag(event: PointerEvent): void {
    const before = this.pointers.get(event.pointerId);
    if (before === undefined) return;
    const other = [...this.pointers.values()].find((pointer) => pointer !== before);
    this.pointers.set(event.pointerId, { x: event.x, y: event.y });
    if (other === undefined) return this.pan(before.x - event.x, before.y - event.y);
    const apart = (point: { x: number; y: number }) =>
      Math.hypot(point.x - other.x, point.y - other.y) + 1;
    this.zoom(apart(event) / apart(before), other);
  }

  private press(event: KeyboardEvent): void {
    const step = 60;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => this.pan(-step, 0),
      ArrowRight: () => this.pan(step, 0),
      ArrowUp: () => this.pan(0, -step),
      ArrowDown: () => this.pan(0, step),
      "+": () => this.zoom(1.5),
      "=": () => this.zoom(1.5),
      "-": () => this.zoom(1 / 1.5),
      "0": () => this.fit(),
    };
    const action = actions[event.key];
    if (action === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  private inSight(): Box {
    const { x, y, scale } = this.view;
    const [width, height] = [this.frame.clientWidth / scale, this.frame.clientHeight / scale];
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  private layOut(): void {
    const sight = this.inSight();
    const pixels = (units: number) => `${Math.round(units * this.view.scale)}px`;
    for (const { image, area } of [this.whole, this.sharp]) {
      Object.assign(image.style, {
        left: pixels(area.x - sight.x),
        top: pixels(area.y - sight.y),
        width: pixels(area.width),
        height: pixels(area.height),
      });
    }
  }

  private place(): void {
    const isEnlarged = this.view.scale > 1.1 * this.whole.scale;
    // A finger scrolls the page until there is something to pan.
    this.frame.classList.toggle("enlarged", isEnlarged);
    if (this.sharp.scale !== this.view.scale) this.sharp.image.hidden = true;
    this.layOut();
    const turn = ++this.turn;
    clearTimeout(this.timer);
    if (!isEnlarged) return;
    // If this fails, the coarse picture stays.
    this.timer = window.setTimeout(() => void this.sharpen(turn).catch(() => {}), REST_MS);
  }

  private async sharpen(turn: number): Promise<void> {
    if (!this.maySharpen) return;
    const area = within(this.inSight(), this.whole.area);
    const bytes = await this.draw(area, this.view.scale, density());
    if (turn !== this.turn) return;
    this.sharp.set(bytes, area, this.view.scale);
    this.layOut();
  }
}
