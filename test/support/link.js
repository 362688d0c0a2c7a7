// Short ways to run the linker's core in tests.
import fs from "node:fs";
import { expect } from "vitest";
import { link } from "../../src/link/link.js";
import { formatDiagnostic } from "../../src/support/format-diagnostic.js";
import { mpwObject } from "./mpw-object.js";

export const hexOf = (bytes) => Buffer.from(bytes).toString("hex").toUpperCase();

/** Hexadecimal text as `hexOf` gives it. */
export const compact = (text) => text.replace(/\s/g, "");

export const messagesOf = ({ diagnostics }) => diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("");

/** An input of a recorded case, such as "link/map-l", "a.o". */
export const caseInput = (name, file) => fs.readFileSync(new URL(`../conformance/${name}/in/${file}`, import.meta.url));

/** Each file is its bytes, or a list of modules for `mpwObject`. They are named 1.o, 2.o and so on. */
export const asInputs = (files) =>
  files.map((file, index) => ({ name: `${index + 1}.o`, bytes: Array.isArray(file) ? mpwObject(file) : file }));

/** Links files that must link. `code(id)` is the data of a resource. */
export function linked(files, options) {
  const result = link(asInputs(files), options);
  const messages = messagesOf(result);
  expect(result.output, messages).toBeDefined();
  const code = (id) => Buffer.from(result.output.resources.find((resource) => resource.id === id).data);
  return { ...result.output, code, messages };
}

/** The messages of a link that must fail. */
export function refusal(files, options) {
  const result = link(asInputs(files), options);
  expect(result.output).toBeUndefined();
  return messagesOf(result);
}

/** A module that calls each of `targets` with a 16-bit JSR, and returns. */
export const caller = (name, targets, more = {}) => ({
  name,
  bytes: `${"4EBA0000".repeat(targets.length)}4E75`,
  references: targets.map((to, index) => ({ to, at: 4 * index + 2 })),
  ...more,
});

/** Stands in for the start-up code that unpacks initial data. */
export const DATA_INITIALISER = {
  name: "_DATAINIT",
  segment: "%A5Init",
  forced: true,
  bytes: "4E75",
  entries: [{ name: "_A5Init3", at: 0 }],
};
