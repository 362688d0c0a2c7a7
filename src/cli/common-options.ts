/** Options that several tools share. */
import { CONTAINER_NAMES } from "../containers/names.js";
import { SCRIPT_NAMES, type ScriptName } from "../mac/scripts.js";
import { SOURCE_ENCODINGS, type SourceEncoding } from "../mac/source-text.js";
import { chooseWord, type Option } from "./options.js";

export const scriptOption: Option<{ script: ScriptName }> = {
  names: ["-script"],
  value: "NAME",
  once: true,
  help: `the script of the text: ${SCRIPT_NAMES.join(", ")}`,
  apply(settings, value, spelling) {
    settings.script = chooseWord(spelling, value, SCRIPT_NAMES);
  },
};

export const encodingOption: Option<{ encoding: SourceEncoding }> = {
  names: ["--encoding"],
  value: "NAME",
  help: `how sources are encoded: ${SOURCE_ENCODINGS.join(", ")}`,
  apply(settings, value, spelling) {
    settings.encoding = chooseWord(spelling, value, SOURCE_ENCODINGS);
  },
};

export const containerOption: Option<{ container?: string }> = {
  names: ["--container"],
  value: "NAME",
  help: `how the output is stored: ${CONTAINER_NAMES.join(", ")}`,
  apply(settings, value, spelling) {
    settings.container = chooseWord(spelling, value, CONTAINER_NAMES);
  },
};
