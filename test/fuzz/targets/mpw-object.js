import { dumpObject } from "../../../src/dumpobj/dumpobj.js";
import { makeLibrary } from "../../../src/librarian/lib.js";
import { link } from "../../../src/link/link.js";
import { ALL_DEBUG_RECORDS } from "../../../src/object/mpw/debug-records.js";
import { readMpwObject } from "../../../src/object/mpw/read-object.js";
import { debugObject } from "../../support/debug-object.js";
import { caseFiles } from "../case-files.js";

/** The objects of each case link by themselves, so merged into one they reach every pass. */
const CASES = [
  "link/basic-c-program",
  "link/br-on-chain",
  "link/data-pointers-to-code",
  "link/far-c-program",
  "link/ref-computed-sizes",
  "link-opt/abstract-class",
  "link-sym/c-blocks-variables",
  "link-sym/c-types",
  "link-sym/pascal-unit",
];

const LISTINGS = { crossReference: true, listUnreferenced: true, debug: ALL_DEBUG_RECORDS, progress: true };
const LINKS = [
  { ...LISTINGS, readableMap: true, branchIslands: "on", commonData: true, wrap: true },
  { ...LISTINGS, locationMap: true, model: "far", branchIslands: "020", sortedSegments: ["all"] },
  { ...LISTINGS, standAlone: { type: "TEST", id: 1 }, segments: [{ kind: "mergeAll", to: "All" }], codeAlignment: 1 },
];

function mergedCase(name) {
  return makeLibrary(caseFiles(name, /^in\/.*\.o$/).map((bytes) => ({ name, bytes }))).output;
}

export const target = {
  seeds: () => [debugObject(), ...CASES.map(mergedCase)],
  run(bytes) {
    const input = { name: "a.o", bytes };
    dumpObject(bytes, input.name);
    for (const options of LINKS) link([input], options);
    const { output } = makeLibrary([input, input], { commonData: true, deleted: ["main"] });
    try {
      if (output) readMpwObject(output, "library.o", ALL_DEBUG_RECORDS);
    } catch (cause) {
      throw new Error("Lib wrote a library that cannot be read", { cause });
    }
  },
};
