// Through the host, so that aliases and the update of a sidecar are tried too.
import { createHost } from "../../../src/host/create-host.js";
import { createMemoryFileSystem } from "../../../src/host/memory-file-system.js";
import { aliasSidecar, caseInput, SAMPLE, save } from "../../support/mac-files.js";

export const target = {
  seeds: () => [
    caseInput("appledouble-macos", "._Sample"),
    caseInput("appledouble-netatalk", ".AppleDouble/Sample"),
    aliasSidecar({ fullPath: "HD:Work:Target", up: 1, down: 1, posixPath: "Target" }),
  ],
  run(bytes) {
    const host = createHost(
      createMemoryFileSystem(() => new Date(0)),
      { environment: {}, packageRoot: "/" },
    );
    host.commit([
      { path: "._File", bytes },
      { path: "Target", bytes: SAMPLE.dataFork },
    ]);
    host.readMacFile("File");
    save(host, "File", { ...SAMPLE, created: new Date(0) }, { resolveAlias: false });
  },
};
