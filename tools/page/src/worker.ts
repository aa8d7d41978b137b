// Runs the engine off the main thread. Emscripten's loader stands in front of this script.
import type { Files, FromWorker, Progress, ToWorker } from "./protocol";

interface Module {
  HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _mw_put(name: number, bytes: number, size: number): void;
  _mw_call(request: number, emit: number): void;
  addFunction(body: (...addresses: number[]) => void, signature: string): number;
  stringToNewUTF8(text: string): number;
  UTF8ToString(address: number): string;
}
declare function createEngine(settings: { wasmBinary: ArrayBuffer }): Promise<Module>;

function post(message: FromWorker): void {
  postMessage(message);
}

function inflate(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

async function start(base64: string): Promise<(request: object, files: Files) => void> {
  const engine = await createEngine({ wasmBinary: await inflate(base64) });
  let made: Files = new Map();
  const emit = engine.addFunction((kind = 0, words = 0, bytes = 0, size = 0) => {
    const event = engine.UTF8ToString(kind);
    const text = engine.UTF8ToString(words);
    if (event === "file") made.set(text, engine.HEAPU8.slice(bytes, bytes + size));
    if (event === "progress") post({ event, progress: JSON.parse(text) as Progress });
    if (event === "refusal") post({ event, message: JSON.parse(text) as string });
    if (event === "reply") {
      post({ event, reply: JSON.parse(text), files: made, memory: engine.HEAPU8.length });
    }
  }, "viiii");
  const withText = (text: string, use: (address: number) => void): void => {
    const address = engine.stringToNewUTF8(text);
    use(address);
    engine._free(address);
  };
  return (request, files) => {
    for (const [name, bytes] of files) {
      const address = engine._malloc(bytes.length);
      engine.HEAPU8.set(bytes, address);
      withText(name, (path) => engine._mw_put(path, address, bytes.length));
      engine._free(address);
    }
    withText(JSON.stringify(request), (address) => engine._mw_call(address, emit));
    made = new Map();
  };
}

let ready: ReturnType<typeof start>;
onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) {
    ready = start(data.module);
    return;
  }
  ready
    .then((call) => call(data.request, data.files))
    .catch((error: unknown) => post({ event: "crash", message: String(error) }));
};
