// Builds dist/. With tool names as arguments, it rebuilds only those commands.
import { saveBytecode } from "./build/bytecode.mjs";
import { buildCommands } from "./build/commands.mjs";
import { generateIncludes, precompileIncludes } from "./build/includes.mjs";
import { buildLibrary } from "./build/library.mjs";
import { buildPage } from "./build/page.mjs";

const onlyTools = process.argv.slice(2);
generateIncludes();
await precompileIncludes();
await buildCommands(onlyTools);
if (onlyTools.length === 0 || onlyTools.includes("view")) await buildPage();
if (onlyTools.length === 0) await buildLibrary();
saveBytecode();
