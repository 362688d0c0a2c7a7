import { linkBothWays, objectSeed } from "../elf-seeds.js";

export const target = { seeds: () => [objectSeed()], run: linkBothWays };
