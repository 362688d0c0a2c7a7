/** Opens an output: finds what is at its path, and chooses its container. */

import { isSingleFile } from "../containers/names.js";
import { ioError } from "../support/diagnostics.js";
import { followAliases, followFolders } from "./aliases.js";
import { chooseContainer, type Situation } from "./choose-container.js";
import { followLinks } from "./file-system.js";
import { leftoverOf, replacingLeftover } from "./leftovers.js";
import type { HostContext } from "./output-context.js";
import { openPair } from "./pair-output.js";
import { usualPlace } from "./sidecars.js";
import { openSingleFile } from "./single-file-output.js";
import type { OutputFile, OutputOptions } from "./writable-host.js";

/** A device or a pipe has no neighbours and no old contents. */
function openStream(context: HostContext, situation: Situation): OutputFile {
  const { path: file, options } = situation;
  if (options.updatesOnly) throw ioError("this is a pipe or a device, which cannot be changed in place", { file });
  const { container } = chooseContainer(situation);
  return openSingleFile(context, situation, isSingleFile(container) ? container : "applesingle");
}

function openFile(context: HostContext, situation: Situation): OutputFile {
  const { path } = situation;
  const { container, isFallback } = chooseContainer(situation);
  if (isSingleFile(container)) return openSingleFile(context, situation, container);
  const output = openPair(context, situation, container);
  if (!isFallback || container === "native") return output;
  const { forkPath } = usualPlace(container, followLinks(context.files, path));
  const notice = `the resource fork and Finder info of ${path} are in the hidden file ${forkPath}; --container chooses another place`;
  return { ...output, notice };
}

export function openOutput(context: HostContext, givenPath: string, options: OutputOptions): OutputFile {
  const { files, environment } = context;
  const common = { options, preference: environment.FORKSMITH_CONTAINER, hasNativeForks: files.native !== undefined };
  const kind = files.status(followFolders(files, givenPath, true).path)?.kind;
  if (kind === "stream") return openStream(context, { ...common, path: givenPath, stored: {} });

  const purpose = options.purpose ?? "resources";
  const { path, stored } = followAliases(files, givenPath, { ...options, purpose, forWriting: true });
  if (purpose !== "info" && files.status(path)?.kind === "folder") {
    throw ioError("cannot write the file: it is a folder", { file: givenPath });
  }
  const leftover = options.updatesOnly || options.appends ? undefined : leftoverOf(stored);
  if (!leftover) return openFile(context, { ...common, path, stored });
  return replacingLeftover(openFile(context, { ...common, path, stored: { main: stored.main } }), leftover);
}
