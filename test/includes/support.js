// Runs Rez and DeRez on text, and reads the standard files.
import fs from "node:fs";
import path from "node:path";
import { parseFork } from "../conformance/forks.mjs";
import { forksmith, ROOT, scratchFolder } from "../support/command.js";

const FOLDER = path.join(ROOT, "includes");

export const STANDARD_FILES = fs.readdirSync(FOLDER).sort();

export const textOf = (name) => fs.readFileSync(path.join(FOLDER, name), "latin1");

export const including = (...names) => names.map((name) => `#include "${name}"\n`).join("");

/** The types that a standard file declares, as they are written: `'STR#'` or `'INTL' (0)`. */
export const typesIn = (name) => [...textOf(name).matchAll(/^type ('....'(?: \(\d+\))?)/gm)].map((match) => match[1]);

/** Compiles `source`. The fork is there if the status is 0, and `data` holds each resource in hexadecimal. */
export async function rez(source) {
  const folder = scratchFolder({ "in.r": source });
  const { status, stderr } = await forksmith(folder, ["Rez", "in.r", "-useDF", "-o", "out"]);
  if (status !== 0) return { status, stderr };
  const fork = fs.readFileSync(path.join(folder, "out"));
  return { status, stderr, fork, data: parseFork(fork).resources.map(({ data }) => data.toString("hex")) };
}

/** Decompiles `fork` with the types of `source`. */
export function derez(fork, source) {
  return forksmith(scratchFolder({ fork, "types.txt": source }), ["DeRez", "-useDF", "fork", "types.txt"]);
}

/** Expands a layout such as `0001 'TEXT' 00*14`: hexadecimal, ASCII in quotes, and either of them repeated. */
export function hexOf(layout) {
  const expand = ([, text, digits, times = 1]) => (digits ?? Buffer.from(text).toString("hex")).repeat(Number(times));
  return [...layout.matchAll(/(?:'([^']*)'|([^\s*]+))(?:\*(\d+))?/g)].map(expand).join("").toLowerCase();
}

/** `value` as many times as a source must give it. */
export const times = (count, value) => Array(count).fill(value).join(", ");
