/** The page's side of the worker: each operation as a promise. They finish in the order of their calls. */
import type { Operations, Reply, Request } from "./protocol.js";

/** The worker's bundle, which the build puts here as a string, since the page is a single file. */
declare const WORKER_SOURCE: string;

export class WorkerClient {
  private readonly worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.waiting.get(data.id)?.(data));
    this.worker.addEventListener("error", () => {
      for (const [id, settle] of this.waiting) settle({ id, failure: "The page's compiler could not run." });
    });
  }

  call<Name extends keyof Operations>(
    operation: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<ReturnType<Operations[Name]>> {
    const request: Request = { id: this.nextId++, operation, args };
    return new Promise((resolve, reject) => {
      this.waiting.set(request.id, ({ result, failure }) => {
        this.waiting.delete(request.id);
        if (failure === undefined) resolve(result as ReturnType<Operations[Name]>);
        else reject(new Error(failure));
      });
      this.worker.postMessage(request);
    });
  }
}
