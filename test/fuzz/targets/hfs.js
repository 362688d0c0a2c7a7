import { encodeMacFile } from "../../../src/containers/single-file.js";
import { SAMPLE } from "../../support/mac-files.js";
import { containerTarget } from "../container-target.js";

/** The rest of the image is free space, where a mutation would be wasted. */
const USED_SIZE = 16 * 1024;

export const target = containerTarget("hfs", () => [
  encodeMacFile(SAMPLE, "hfs", { now: new Date(0) }).slice(0, USED_SIZE),
]);
