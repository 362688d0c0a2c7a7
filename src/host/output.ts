import { isSingleFile } from "../containers/names.js";
import { ioError } from "../support/diagnostics.js";
import { followAliases, followFolders } from "./aliases.js";
import { chooseContainer, type Situation } from "./choose-container.js";
import { followLinks } from "./file-system.js";
import type { OutputContext } from "./output-context.js";
import { openPair } from "./pair-output.js";
import { usualPlace } from "./sidecars.js";
import { openSingleFile } from "./single-file-output.js";
import type { OutputFile, OutputOptions } from "./writable-host.js";

/** A device or a pipe has no neighbours and no old contents. */
function openStream(context: OutputContext, situation: Situation): OutputFile {
  const { container } = chooseContainer(situation);
  return openSingleFile(context, situation, isSingleFile(container) ? container : "applesingle");
}

export function openOutput(context: OutputContext, givenPath: string, options: OutputOptions): OutputFile {
  const { files, preference } = context;
  const common = { options, preference, hasNativeForks: files.native !== undefined };
  const kind = files.status(followFolders(files, givenPath, true).path)?.kind;
  if (kind === "stream") return openStream(context, { ...common, path: givenPath, stored: {} });

  const purpose = options.purpose ?? "resources";
  const { path, stored } = followAliases(files, givenPath, { ...options, purpose, forWriting: true });
  if (purpose !== "info" && files.status(path)?.kind === "folder") {
    throw ioError("cannot write the file: it is a folder", { file: givenPath });
  }
  const situation = { ...common, path, stored };
  const { container, isFallback } = chooseContainer(situation);
  if (isSingleFile(container)) return openSingleFile(context, situation, container);
  const output = openPair(context, situation, container);
  if (!isFallback || container === "native") return output;
  const { forkPath } = usualPlace(container, followLinks(files, path));
  const notice = `the resource fork and Finder info of ${path} are in the hidden file ${forkPath}; --container chooses another place`;
  return { ...output, notice };
}
