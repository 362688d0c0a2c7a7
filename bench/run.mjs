// The benchmark: npm run bench -- [--runs N] [word…], where the words pick rows. docs/performance.md explains it.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { hasProgram, medianTimes, peakMemory, runOnce } from "./measure.mjs";

const { values, positionals: words } = parseArgs({
  options: { runs: { type: "string", default: "11" } },
  allowPositionals: true,
});
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "forksmith-bench-"));
const inFolder = (name) => path.join(folder, name);
const forksmith = (...args) => [process.execPath, here("../bin/forksmith.js"), ...args];

/** Makes a file or a folder the first time that it is asked for, and returns its name. */
function made(name, make) {
  if (!fs.existsSync(inFolder(name))) make(name);
  return name;
}

const written = (name, text) => made(name, () => fs.writeFileSync(inFolder(name), text));
const source = (kind, count) =>
  made(`${kind}${count}.r`, (name) =>
    runOnce(folder, [process.execPath, here("make-rez-input.mjs"), kind, count], name),
  );
const rez = (kind, count) => forksmith("rez", source(kind, count), "-o", `${kind}${count}`);

function derez(kind) {
  const fork = made(`${kind}2000`, () => runOnce(folder, rez(kind, 2000)));
  const [declarations] = fs.readFileSync(inFolder(source(kind, 1)), "utf8").split(/^(?:resource|data) /m);
  return forksmith("derez", fork, written("declarations.r", declarations));
}

function objects(name, generator, count, finish = () => {}) {
  const filesIn = (extension) =>
    fs.readdirSync(inFolder(name)).flatMap((file) => (file.endsWith(extension) ? [`${name}/${file}`] : []));
  made(name, () => {
    runOnce(folder, [process.execPath, here(generator), name, count]);
    for (const file of filesIn(".s")) finish(file);
  });
  return filesIn(".o");
}

const assemble = (file) => runOnce(folder, ["m68k-linux-gnu-as", "-m68000", file, "-o", file.replace(/s$/, "o")]);
const elfObjects = (count) => objects(`elf${count}`, "make-link-input.mjs", count, assemble);
const linkElf = (count) => forksmith("link", ...elfObjects(count), "-o", `elf${count}.app`);
const linkMpw = (count) =>
  forksmith("link", "-model", "far", ...objects(`mpw${count}`, "make-mpw-objects.mjs", count), "-o", `mpw${count}.app`);
const smallSource = () => written("small.r", `#include "Types.r"\nresource 'STR#' (128) { { "One", "Two" } };\n`);
const cpp = (kind) => ["cpp", "-P", source(kind, 2000)];
const gnuLink = () => ["m68k-linux-gnu-ld", "--gc-sections", "-e", "main", ...elfObjects(100), "-o", "elf.out"];
const retro68 = process.env.RETRO68_REZ;

/** `commands` gives the work and its yardstick. `ratio` and `megabytes` are the targets. */
const ROWS = [
  {
    name: "Rez, typed 2000 / cpp -P",
    needs: "cpp",
    ratio: 1.25,
    megabytes: 200,
    commands: () => [rez("typed", 2000), cpp("typed")],
  },
  {
    name: "Rez, data 2000 / cpp -P",
    needs: "cpp",
    ratio: 0.5,
    megabytes: 200,
    commands: () => [rez("data", 2000), cpp("data")],
  },
  ...["typed", "data"].map((kind) => ({
    name: `DeRez, ${kind} 2000 / Rez`,
    ratio: 1,
    commands: () => [derez(kind), rez(kind, 2000)],
  })),
  {
    name: "Rez, one 'STR#' / empty node",
    ratio: 1.5,
    commands: () => [forksmith("rez", smallSource(), "-o", "small"), [process.execPath, written("empty.js", "")]],
  },
  {
    name: "Link, 100 ELF files / GNU ld",
    needs: "m68k-linux-gnu-ld",
    ratio: 0.6,
    megabytes: 400,
    commands: () => [linkElf(100), gnuLink()],
  },
  ...["typed", "data"].map((kind) => ({
    name: `Rez, ${kind} 2000 / 200`,
    ratio: 11,
    commands: () => [rez(kind, 2000), rez(kind, 200)],
  })),
  {
    name: "Link, 100 ELF files / 10",
    needs: "m68k-linux-gnu-as",
    ratio: 11,
    commands: () => [linkElf(100), linkElf(10)],
  },
  { name: "Link, 100 MPW files / 10", ratio: 11, commands: () => [linkMpw(100), linkMpw(10)] },
  ...(retro68 ? ["typed", "data"] : []).map((kind) => ({
    name: `Rez, ${kind} 2000 / Retro68's Rez`,
    commands: () => [rez(kind, 2000), [retro68, source(kind, 2000), "-o", "retro68.bin"]],
  })),
];

function report({ name, needs, ratio, megabytes, commands }) {
  if (needs && !hasProgram(needs)) return `| ${name} | skipped: needs ${needs} |`;
  const pair = commands();
  const [time, yardstick] = medianTimes(folder, pair, Number(values.runs));
  const peak = peakMemory(folder, pair[0]);
  const target = [ratio, megabytes && `${megabytes} MB`].filter(Boolean).join(", ");
  const verdict = time / yardstick > ratio || peak > megabytes ? ": **missed**" : "";
  const memory = peak === undefined ? "needs GNU time" : `${peak.toFixed(0)} MB`;
  return `| ${name} | ${time.toFixed(0)} ms | ${yardstick.toFixed(0)} ms | ${(time / yardstick).toFixed(2)} | ${memory} | ${target}${verdict} |`;
}

try {
  console.log(
    `${os.availableParallelism()} x ${os.cpus()[0].model}, Node ${process.version}, median of ${values.runs} runs\n`,
  );
  console.log(
    "| Work / yardstick | Time | Yardstick | Ratio | Peak memory | Target |\n| --- | --- | --- | --- | --- | --- |",
  );
  for (const row of ROWS.filter(({ name }) => words.every((word) => name.includes(word)))) console.log(report(row));
} finally {
  fs.rmSync(folder, { recursive: true });
}
