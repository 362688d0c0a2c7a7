/** What a command is, and the frame that runs one: options in, diagnostics and an exit status out. */
import type { WritableHost } from "../host/writable-host.js";
import { type Cause, type Diagnostic, diagnosticOf } from "../support/diagnostics.js";
import { formatDiagnostic } from "../support/format-diagnostic.js";
import { CATALOG, type ToolName } from "./catalog.js";
import { describeOptions, type OptionTable, parseArguments } from "./options.js";

export interface Terminal {
  /** Whether a person is watching the diagnostic output. */
  readonly interactive: boolean;
  readInput(): Uint8Array;
  writeOutput(output: string | Uint8Array): void;
  writeError(text: string): void;
}

export interface System {
  readonly host: WritableHost;
  readonly terminal: Terminal;
}

export interface Context extends System {
  /** Shows diagnostics. The errors among them decide the exit status. */
  report(diagnostics: readonly Diagnostic[]): void;
}

export interface Command<Settings> extends OptionTable<Settings> {
  readonly name: ToolName;
  /** The arguments, as the help shows them after the name. */
  readonly usage: string;
  /** Exit statuses that differ from the usual 1, 2 and 3. */
  readonly statuses?: Partial<Record<Cause, number>>;
  defaults(): Settings;
  /** Fails by reporting errors or by throwing a `ToolError`. A number that it returns overrides the status. */
  run(settings: Settings, context: Context): number | undefined;
}

const USUAL_STATUSES: Record<Cause, number> = { usage: 1, input: 2, io: 3 };

/** The exit status that the errors among the diagnostics call for. */
export function statusOf(diagnostics: readonly Diagnostic[], statuses = USUAL_STATUSES): number {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return errors.reduce((worst, { cause = "input" }) => Math.max(worst, statuses[cause]), 0);
}

function helpText<Settings>({ name, usage, options }: Command<Settings>): string {
  const heading = `${name}: ${CATALOG[name]}\n\nUsage: ${`forksmith ${name} ${usage}`.trimEnd()}\n`;
  return options.length > 0 ? `${heading}\n${describeOptions(options)}` : heading;
}

/** Returns the exit status. */
export function runCommand<Settings>(command: Command<Settings>, args: readonly string[], system: System): number {
  const { host, terminal } = system;
  const statuses = { ...USUAL_STATUSES, ...command.statuses };
  let status = 0;
  const report = (diagnostics: readonly Diagnostic[]): void => {
    for (const diagnostic of diagnostics) {
      const colour = terminal.interactive && !host.environment.NO_COLOR;
      terminal.writeError(formatDiagnostic(diagnostic, { tool: command.name, colour }));
    }
    status = Math.max(status, statusOf(diagnostics, statuses));
  };
  try {
    if (args.includes("--help")) {
      terminal.writeOutput(helpText(command));
      return 0;
    }
    const settings = command.defaults();
    parseArguments(command, args, settings);
    return command.run(settings, { host, terminal, report }) ?? status;
  } catch (error) {
    const diagnostic = diagnosticOf(error);
    report([diagnostic]);
    if (diagnostic.cause === "usage") terminal.writeError(`Run 'forksmith ${command.name} --help' for the options.\n`);
    return status;
  }
}
