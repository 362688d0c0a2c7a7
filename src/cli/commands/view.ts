/** `forksmith view [FILE] [-o page.html]`. */
import type { Host } from "../../mac/host.js";
import { ioError, usageError } from "../../support/diagnostics.js";
import { hostPath, joinPath } from "../../support/paths.js";
import { gatherProject } from "../../workbench/gather-project.js";
import { pageWithProject } from "../../workbench/page-data.js";
import type { Command, Context } from "../command.js";
import { openInBrowser, temporaryPagePath } from "../open-in-browser.js";
import { defaultSourceSettings, SOURCE_OPTIONS, type SourceSettings, searchOption } from "../source-options.js";
import { refuseToOverwrite } from "../text-files.js";

interface Settings extends SourceSettings {
  resourceFolders: string[];
  file?: string;
  output?: string;
}

function readEmptyPage(host: Host): string {
  const file = joinPath(host.packageRoot, "dist/workbench.html");
  const bytes = host.readFile(file);
  if (!bytes) throw ioError("the page is missing from this copy of forksmith; build or install it again", { file });
  return new TextDecoder().decode(bytes);
}

function buildPage({ file, output, ...options }: Settings, { host, report }: Context): string {
  const page = readEmptyPage(host);
  if (file === undefined) return page;
  const { project, inputs, diagnostics } = gatherProject(host, file, options);
  if (output !== undefined) for (const input of inputs) refuseToOverwrite(host, input, output);
  // The page is where errors get mended, so they do not stop it from being written.
  report(diagnostics.map((each) => (each.severity === "error" ? { ...each, severity: "warning" } : each)));
  return pageWithProject(page, project);
}

export const command: Command<Settings> = {
  name: "view",
  usage: "[FILE] [option...]",
  options: [
    {
      names: ["-o", "--output"],
      value: "PAGE",
      once: true,
      help: "write the page there, and do not open it",
      apply(settings, path) {
        settings.output = hostPath(path);
      },
    },
    ...SOURCE_OPTIONS.filter(({ names }) => !names.includes("-p[rogress]")),
    searchOption,
  ],
  defaults: () => ({ ...defaultSourceSettings(), resourceFolders: [] }),
  operand(settings, argument) {
    if (settings.file !== undefined) throw usageError(`give one file, not both '${settings.file}' and '${argument}'`);
    settings.file = hostPath(argument);
  },
  run(settings, context) {
    const bytes = new TextEncoder().encode(buildPage(settings, context));
    const path = settings.output ?? temporaryPagePath(context);
    context.host.commit([{ path, bytes }]);
    if (settings.output !== undefined) return undefined;
    context.terminal.writeOutput(`${path}\n`);
    if (context.terminal.interactive) openInBrowser(path, context);
    return undefined;
  },
};
