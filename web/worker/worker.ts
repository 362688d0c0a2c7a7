/** The worker's entry. Compiling and decompiling happen here, so that typing never waits for them. */
import { ToolError } from "../../src/support/diagnostics.js";
import { formatDiagnostic } from "../../src/support/format-diagnostic.js";
import { OpenFile } from "../../src/workbench/open-file.js";
import type { Operations, Reply, Request } from "./protocol.js";

let file: OpenFile;

const operations: Operations = {
  open(project) {
    file = new OpenFile(project);
    return file.summary;
  },
  sourceText: () => file.sourceText(),
  compile: (text) => file.compile(text),
  decompile: (resource) => file.decompile(resource),
  save: (format, text) => file.save(format, text),
};

function explain(error: unknown): string {
  if (error instanceof ToolError) return formatDiagnostic(error.diagnostic).trimEnd();
  return `This is a bug in forksmith: ${String(error)}`;
}

function answer({ id, operation, args }: Request): Reply {
  try {
    return { id, result: Reflect.apply(operations[operation], undefined, args) };
  } catch (error) {
    return { id, failure: explain(error) };
  }
}

self.addEventListener("message", (event: MessageEvent<Request>) => self.postMessage(answer(event.data)));
