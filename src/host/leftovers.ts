/**
 * `rm NAME` leaves a hidden sidecar behind. Like macOS, we take it for no part of a new file of that name, or old
 * resources would outlive a clean build. A sidecar in plain sight, such as `%NAME` or `NAME.rdump`, often stands alone.
 */
import { baseName } from "../support/paths.js";
import { type Sidecar, sidecarPaths } from "./sidecars.js";
import type { StoredFile } from "./stored-file.js";
import type { FileWrite, OutputFile } from "./writable-host.js";

export function leftoverOf({ main, sidecar, named }: StoredFile): Sidecar | undefined {
  if (!sidecar || named || main?.status) return undefined;
  const isInSight = sidecar.container === "rdump" || baseName(sidecar.forkPath).startsWith("%");
  return isInSight ? undefined : sidecar;
}

/** The same output, which also removes those files of `leftover` that it does not write anew. */
export function replacingLeftover(output: OutputFile, leftover: Sidecar): OutputFile {
  const withRemovals = ([first, ...others]: FileWrite[]): FileWrite[] => {
    const { sidecars = [] } = first;
    const unwritten = sidecarPaths(leftover).filter((path) => sidecars.every((sidecar) => sidecar.path !== path));
    return [{ ...first, sidecars: [...sidecars, ...unwritten.map((path) => ({ path }))] }, ...others];
  };
  return { ...output, plan: (file) => withRemovals(output.plan(file)) };
}
