// Loads a command's bundle with the bytecode that the build saved beside it, since compiling is most of a short run.
// V8 refuses bytecode from another version of itself, and then compiles the source as usual.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const bytecodePath = (bundle) => bundle.replace(/\.cjs$/, ".bytecode");

function loadBundle(bundle) {
  const cachedData = existsSync(bytecodePath(bundle)) ? readFileSync(bytecodePath(bundle)) : undefined;
  const source = `(function (module, require) {${readFileSync(bundle, "latin1")}\n})`;
  const script = new Script(source, { filename: bundle, cachedData });
  const loaded = {};
  script.runInThisContext()(loaded, require);
  return { main: loaded.exports.main, script };
}

module.exports = { bytecodePath, loadBundle };
