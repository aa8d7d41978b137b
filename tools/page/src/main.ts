// Starts the engine, and gives the page's buttons their work.
import { App } from "./app";
import { byId, capitalised } from "./dom";
import { Engine } from "./engine";

function listen(app: App): void {
  const picker = byId<HTMLInputElement>("picker");
  const open = (files: FileList | null | undefined) => files?.[0] && app.open(files[0]);
  byId("another").onclick = () => app.another();
  byId("several").onclick = () => app.showSheet();
  byId("redo").onclick = () => app.redoRest();
  byId("cancel").onclick = () => app.cancel();
  byId("print").onclick = () => app.print();
  byId("close-source").onclick = () => app.closeSource();
  byId("open").onclick = () => picker.click();
  byId("copy").onclick = () => navigator.clipboard.writeText(byId("command").textContent);
  picker.onchange = () => {
    open(picker.files);
    picker.value = "";
  };
  onhashchange = () => app.follow();
  ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  };
  ondragleave = () => document.body.classList.remove("dropping");
  ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    open(event.dataTransfer?.files);
  };
  onkeydown = (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    app.print();
  };
}

async function start(): Promise<void> {
  const engine = new Engine();
  engine.onProgress = ({ caption, done, total }) => {
    Object.assign(byId("progress"), { max: total + 1, value: done + 1 });
    if (caption !== "") byId("doing").textContent = `${capitalised(caption)}…`;
  };
  const { release, families } = await engine.call("describe", {});
  const [first, ...others] = families;
  if (first === undefined) throw new Error("the generator knows no game");
  byId("release").textContent = release;
  const app = new App(engine, [first, ...others]);
  listen(app);
  app.follow();
}

start().catch((error: unknown) => {
  byId("doing").textContent = `This browser cannot run mapwright. ${String(error)}`;
});
