// The main thread's side of the worker. Calls are answered in order.
import { byId } from "./dom";
import type { Calls, Files, FromWorker, Progress, ToWorker } from "./protocol";

/** The engine would not do it, and says why. */
export class Refusal extends Error {}
/** The call was stopped, by the user or by a newer wish. */
export class Cancelled extends Error {}

interface Waiting {
  resolve(answer: { reply: unknown; files: Files }): void;
  reject(error: Error): void;
}

export class Engine {
  onProgress: (progress: Progress) => void = () => {};
  private readonly script = URL.createObjectURL(
    new Blob([byId("worker-source").textContent], { type: "text/javascript" }),
  );
  private waiting: Waiting[] = [];
  private worker = this.start();

  async call<Name extends keyof Calls>(
    call: Name,
    request: Calls[Name][0],
    files: Files = new Map(),
  ): Promise<Calls[Name][1] & { files: Files }> {
    const answer = await new Promise<{ reply: unknown; files: Files }>((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker.postMessage({ request: { call, ...request }, files } satisfies ToWorker);
    });
    return { ...(answer.reply as Calls[Name][1]), files: answer.files };
  }

  /** Ends every call at once. A stage cannot be interrupted, so the worker is replaced. */
  cancel(reason: Error = new Cancelled()): void {
    this.worker.terminate();
    this.worker = this.start();
    for (const call of this.waiting.splice(0)) call.reject(reason);
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.postMessage({ module: byId("module").textContent } satisfies ToWorker);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (worker === this.worker) this.receive(data);
    };
    return worker;
  }

  private receive(message: FromWorker): void {
    switch (message.event) {
      case "progress":
        return this.onProgress(message.progress);
      case "reply":
        document.body.dataset.engineBytes = String(message.memory);
        return this.waiting.shift()?.resolve(message);
      case "refusal":
        return this.waiting.shift()?.reject(new Refusal(message.message));
      case "crash":
        return this.cancel(new Refusal(`The generator stopped: ${message.message}`));
    }
  }
}
