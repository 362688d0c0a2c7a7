/** The rules that decide how an output is stored. docs/containers.md lists them. */
import { CONTAINER_NAMES, type ContainerName, containerByExtension, isSingleFile } from "../containers/names.js";
import { usageError } from "../support/diagnostics.js";
import { baseName } from "../support/paths.js";
import { didYouMean } from "../support/suggest.js";
import { hasAppleDoubleName } from "./sidecars.js";
import type { StoredFile } from "./stored-file.js";
import type { OutputOptions } from "./writable-host.js";

export interface Situation {
  readonly path: string;
  readonly stored: StoredFile;
  readonly options: OutputOptions;
  /** The value of `FORKSMITH_CONTAINER`. */
  readonly preference: string | undefined;
  readonly hasNativeForks: boolean;
}

export interface Choice {
  readonly container: ContainerName;
  /** Nothing asked for it. */
  readonly isFallback: boolean;
}

function parseName(origin: string, word: string | undefined, hasNativeForks: boolean): ContainerName | undefined {
  if (!word) return undefined;
  const name = CONTAINER_NAMES.find((candidate) => candidate === word.toLowerCase());
  if (name === undefined) {
    const choices = CONTAINER_NAMES.join(", ");
    throw usageError(`${origin} takes one of ${choices}, not '${word}'${didYouMean(word, CONTAINER_NAMES)}`);
  }
  if (name === "native" && !hasNativeForks) throw usageError(`${origin} is native, but only macOS has real forks`);
  return name;
}

/** Whether the path is to be taken as that of an AppleDouble sidecar, which a file that is already there may deny. */
export function namesSidecar({ path, stored, options }: Situation): boolean {
  return hasAppleDoubleName(path) && (options.copy === true || !stored.main?.bytes?.length);
}

function byExtension({ path, stored, options, hasNativeForks }: Situation): ContainerName | undefined {
  const container = containerByExtension(baseName(path));
  const wouldLoseData = !options.copy && Boolean(stored.main?.bytes?.length);
  return container === "raw" && (hasNativeForks || wouldLoseData) ? undefined : container;
}

export function chooseContainer(situation: Situation): Choice {
  const { stored, options, preference, hasNativeForks } = situation;
  const requested = parseName("--container", options.container, hasNativeForks);
  const preferred = parseName("FORKSMITH_CONTAINER", preference, hasNativeForks);
  const asSidecar: ContainerName | undefined = namesSidecar(situation) ? "appledouble" : undefined;
  let rules = [stored.container, asSidecar, preferred, byExtension(situation)];
  if (options.copy) rules = [asSidecar, byExtension(situation), stored.container, preferred];
  // Setting a type on a plain file must leave it usable by the host's programs.
  if (options.purpose === "info") rules = [stored.container, isSingleFile(preferred) ? undefined : preferred];
  const container = requested ?? rules.find((candidate) => candidate !== undefined);
  if (container) return { container, isFallback: false };
  return { container: hasNativeForks ? "native" : "appledouble", isFallback: true };
}
