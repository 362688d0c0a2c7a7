#!/usr/bin/env node
// CommonJS, unlike the rest of the package: starting Node's ES module loader takes longer than a small job does.
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { loadBundle } = require("./load-bundle.js");

const packageRoot = dirname(__dirname);
const [tool = "", ...args] = process.argv.slice(2);
const bundle = join(packageRoot, "dist", "commands", `${tool.toLowerCase()}.cjs`);

process.exitCode =
  /^\w+$/.test(tool) && existsSync(bundle)
    ? loadBundle(bundle).main(args, packageRoot)
    : require("../dist/overview.cjs").main(process.argv.slice(2));
