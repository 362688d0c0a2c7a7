// The long fuzz run: npm run fuzz -- [--seconds N] [--from NUMBER] [target…]
// Each target runs in a worker with a small heap, while this thread watches for an input that takes too long.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { build } from "esbuild";
import { crashOf, mutatedInput } from "../test/fuzz/mutate.js";

const TARGETS = "test/fuzz/targets";
const WORK_FOLDER = "node_modules/.cache/fuzz";
const HEAP_MEGABYTES = 512;
const LONGEST_INPUT_SECONDS = 10;

/** Bundling would otherwise move `import.meta.url`, by which targets find their seeds. */
const keepModuleUrls = {
  name: "keep-module-urls",
  setup(builder) {
    builder.onLoad({ filter: /\.m?js$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(file).href)),
    }));
  },
};

async function bundle(name) {
  const outfile = path.resolve(WORK_FOLDER, `${name}.mjs`);
  const options = { bundle: true, platform: "node", format: "esm", packages: "external", plugins: [keepModuleUrls] };
  await build({ ...options, entryPoints: [`${TARGETS}/${name}.js`], outfile });
  return pathToFileURL(outfile).href;
}

async function work({ url, current, seconds }) {
  const { target } = await import(url);
  const seeds = await target.seeds();
  const seen = new Set();
  for (const end = Date.now() + seconds * 1000; Date.now() < end; current[0]++) {
    const error = crashOf(target, mutatedInput(seeds, current[0]));
    const where = error && String(error.stack).split("\n").slice(1, 4).join("\n");
    if (error && !seen.has(where)) parentPort.postMessage({ number: current[0], fault: `${error}\n${where}` });
    seen.add(where);
  }
}

/** Resolves to the faults found, and the number of the next input. */
function supervise(url, from, seconds) {
  const current = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(from);
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
  const worker = new Worker(new URL(import.meta.url), { workerData: { url, current, seconds }, resourceLimits });
  const faults = [];
  let lastSeen = -1;
  const watchdog = setInterval(() => {
    if (current[0] === lastSeen) {
      faults.push({ number: lastSeen, fault: `took over ${LONGEST_INPUT_SECONDS} seconds` });
      worker.terminate();
    }
    lastSeen = current[0];
  }, LONGEST_INPUT_SECONDS * 1000);
  worker.on("message", (fault) => faults.push(fault));
  worker.on("error", (error) => faults.push({ number: current[0], fault: String(error) }));
  return new Promise((resolve) =>
    worker.on("exit", () => {
      clearInterval(watchdog);
      resolve({ faults, next: current[0] });
    }),
  );
}

async function main() {
  const options = { seconds: { type: "string", default: "60" }, from: { type: "string", default: "0" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const allNames = fs.readdirSync(TARGETS).map((file) => path.basename(file, ".js"));
  for (const name of positionals.length > 0 ? positionals : allNames) {
    const url = await bundle(name);
    const { faults, next } = await supervise(url, Number(values.from), Number(values.seconds));
    console.log(`${name}: ${next - Number(values.from)} inputs, ${faults.length} faults`);
    for (const { number, fault } of faults) {
      const file = `${WORK_FOLDER}/${name}-${number}.input`;
      fs.writeFileSync(file, mutatedInput(await (await import(url)).target.seeds(), number));
      console.log(`  ${file}: ${fault}`);
      process.exitCode = 1;
    }
  }
}

await (isMainThread ? main() : work(workerData));
