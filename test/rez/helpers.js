import { expect } from "vitest";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { compileRez } from "../../src/rez/compile.js";
import { decompile } from "../../src/rez/decompile.js";
import { formatDiagnostic } from "../../src/support/format-diagnostic.js";

const asInputs = (source) => [{ name: "in.r", bytes: Buffer.from(source) }];
const emptyHost = createMemoryHost();

/** Compiles text or bytes. `messages` is what the command would show. */
export function compile(source, { files, ...options } = {}) {
  const result = compileRez(asInputs(source), files ? createMemoryHost(files) : emptyHost, options);
  return { ...result, messages: result.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("") };
}

/** The data of the first resource in hexadecimal. The source must compile in silence. */
export function hexOf(source, options) {
  const { resources, messages } = compile(source, options);
  expect(messages).toBe("");
  return Buffer.from(resources[0].data).toString("hex");
}

export const typed = (fields, values) => `type 'TEST' { ${fields} };\nresource 'TEST' (1) { ${values} };\n`;

export function resourceOf(hex, header = {}) {
  return { type: "TEST", id: 1, name: "", attributes: 0, data: Uint8Array.from(Buffer.from(hex, "hex")), ...header };
}

export function decompiled(resources, source, options) {
  return decompile(resources, asInputs(source), emptyHost, options).text;
}
