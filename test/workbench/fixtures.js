import { encodeMacFile } from "../../src/containers/single-file.js";
import { EMPTY_MAC_FILE } from "../../src/mac/mac-file.js";
import { writeResourceFork } from "../../src/mac/resource-fork.js";

export const DIALOG_SOURCE = `#include "Types.r"
resource 'DLOG' (128) { {0, 0, 60, 200}, plainDBox, visible, noGoAway, 0, 128, "" };
resource 'DITL' (128) { { {10, 10, 30, 90}, Button { enabled, "OK" } } };
`;

/** A MacBinary file that has a data fork and Finder info to lose. */
export function application(resources) {
  const file = {
    dataFork: Uint8Array.of(1, 2, 3),
    resourceFork: writeResourceFork({ attributes: 0, resources }, "App", { alignment: 4 }),
    finderInfo: { ...EMPTY_MAC_FILE.finderInfo, type: "APPL", creator: "Frks", flags: 0x2000 },
    created: new Date("1991-05-13T00:00:00Z"),
  };
  return { file, bytes: encodeMacFile(file, "macbinary", { name: "App" }) };
}
