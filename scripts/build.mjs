// Builds dist/. With tool names as arguments, it rebuilds only those commands.
import { buildCommands } from "./build/commands.mjs";
import { generateIncludes } from "./build/includes.mjs";

const onlyTools = process.argv.slice(2);
generateIncludes();
await buildCommands(onlyTools);
