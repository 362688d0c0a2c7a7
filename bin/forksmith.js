#!/usr/bin/env node
// One CommonJS file, unlike the rest of the package: Node's ES module loader takes longer to start than a small job does.
const { existsSync, readFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { Script } = require("node:vm");

const bytecodePath = (bundle) => bundle.replace(/cjs$/, "bytecode");

/** Uses the bytecode that the build saved. V8 refuses that of another version, and then compiles as usual. */
function loadBundle(bundle) {
  const cachedData = existsSync(bytecodePath(bundle)) ? readFileSync(bytecodePath(bundle)) : undefined;
  const script = new Script(`(function (module, require) {${readFileSync(bundle, "latin1")}\n})`, {
    filename: bundle,
    cachedData,
  });
  const loaded = {};
  script.runInThisContext()(loaded, require);
  return { main: loaded.exports.main, script };
}

function run([tool = "", ...args]) {
  const packageRoot = dirname(__dirname);
  const bundle = `${packageRoot}/dist/commands/${tool.toLowerCase()}.cjs`;
  if (/^\w+$/.test(tool) && existsSync(bundle)) return loadBundle(bundle).main(args, packageRoot);
  return require("../dist/overview.cjs").main(process.argv.slice(2));
}

// Commands do all their writing before they return, so there is nothing to wait for.
if (require.main === module) process.exit(run(process.argv.slice(2)));

module.exports = { bytecodePath, loadBundle };
