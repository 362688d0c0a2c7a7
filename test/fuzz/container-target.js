// The fuzz target of a single-file container: read it, check its fork, and write it back as an update does.
import { CODECS, encodeMacFile } from "../../src/containers/single-file.js";
import { readResourceFork } from "../../src/mac/resource-fork.js";

export function containerTarget(container, seeds, repair = (bytes) => bytes) {
  return {
    seeds,
    run(mutated) {
      const previous = repair(mutated);
      if (!CODECS[container].recognises(previous)) return;
      const file = CODECS[container].decode(previous, "input");
      const updated = encodeMacFile(file, container, { previous, now: new Date(0) });
      if (Buffer.compare(CODECS[container].decode(updated, "updated").resourceFork, file.resourceFork) !== 0) {
        throw new Error("an update changed the resource fork");
      }
      readResourceFork(file.resourceFork, "input");
    },
  };
}
