// Builds dist/workbench.html: one file that holds the page's styles, its script, its worker and their licences.
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { build } from "esbuild";

const OPTIONS = { bundle: true, minify: true, target: "es2022", write: false, metafile: true, logLevel: "warning" };

async function bundle(entryPoint, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]));
  const { outputFiles, metafile } = await build({ ...OPTIONS, entryPoints: [entryPoint], define });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The licence of each package that went into the bundles. Packages with the same notice share it. */
function licenceNotices(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const namesByNotice = new Map();
  for (const folder of [".", ...[...new Set(folders)].sort()]) {
    const { name } = JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} has no licence file to put in the page`);
    const notice = fs.readFileSync(`${folder}/${file}`, "utf8").trim();
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), name]);
  }
  return [...namesByNotice].map(([notice, names]) => `== ${names.join(", ")} ==\n\n${notice}`).join("\n\n");
}

/** The browser itself then keeps the page off the network, and runs no script but this one. */
function securityPolicy(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  return `default-src 'none'; script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
}

export async function buildPage() {
  const [worker, styles] = await Promise.all([bundle("web/worker/worker.ts"), bundle("web/styles/page.css")]);
  const example = fs.readFileSync("web/example.r", "utf8");
  const script = await bundle("web/main.ts", { WORKER_SOURCE: worker.text, EXAMPLE_SOURCE: example });
  if (/<!--|<\/script/i.test(script.text)) throw new Error("the page's script has text that would end its element");

  const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(script.text)}">`;
  const parts = {
    head: `${policy}<style>${styles.text}</style>`,
    licences: licenceNotices([...worker.inputs, ...script.inputs])
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;"),
    script: `<script>${script.text}</script>`,
  };
  const page = fs.readFileSync("web/index.html", "utf8").replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
  fs.mkdirSync("dist", { recursive: true });
  // Tests build side by side, and none may read half a page.
  const draft = `dist/workbench.${randomUUID()}.tmp`;
  fs.writeFileSync(draft, page);
  fs.renameSync(draft, "dist/workbench.html");
}
