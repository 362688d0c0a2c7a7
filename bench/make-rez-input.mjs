#!/usr/bin/env node
// Writes a self-contained Rez source to standard output: make-rez-input.mjs typed|data COUNT
// It keeps to the part of the language that every known Rez accepts, so peers can be timed on it.
import { below } from "./random.mjs";

const [kind, count] = [process.argv[2], Number(process.argv[3])];
const times = (n, make) => Array.from({ length: n }, make);
const text = () =>
  `"${times(2 + below(5), () => ["open", "save", "window", "file", "print", "copy"][below(6)]).join(" ")}"`;
const rect = () => `{${times(4, () => below(500)).join(", ")}}`;
const item = () => `    ${rect()}, ${below(2) ? `Label { on, ${text()} }` : `Picture { off, kBase + ${below(99)} }`}`;
const hexLine = () => `  $"${times(8, () => below(65536).toString(16).padStart(4, "0")).join(" ")}"`;

const declarations = `#define kBase 128
type 'LIST' { integer = $$CountOf(Texts); array Texts { pstring; }; };
type 'FORM' {
  integer = $$CountOf(Items) - 1;
  array Items {
    fill long; rect;
    switch {
      case Label: boolean on, off; key bitstring[7] = 8; pstring;
      case Picture: boolean on, off; key bitstring[7] = 64; byte = 2; integer;
    };
    align word;
  };
};`;
const makers = {
  typed: (_, i) =>
    i % 2
      ? `resource 'LIST' (kBase + ${i}) { {\n${times(100, () => `    ${text()}`).join(";\n")}\n} };`
      : `resource 'FORM' (kBase + ${i}, purgeable) { {\n${times(60, item).join(";\n")}\n} };`,
  data: (_, i) => `data 'BLOB' (${128 + i}) {\n${times(256, hexLine).join("\n")}\n};`,
};
if (!makers[kind] || !(count > 0)) throw new Error("usage: make-rez-input.mjs typed|data COUNT");
console.log([declarations, ...times(count, makers[kind])].join("\n"));
