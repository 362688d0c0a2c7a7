/** The tools, each with its line of `forksmith --help`. A tool's file in `commands/` has its name in lower case. */
export const CATALOG = {
  Rez: "compile resource descriptions into a resource fork",
  DeRez: "turn a resource fork back into resource descriptions",
  RezDet: "check resource forks for damage",
  BuildStrings: "turn a list of strings into Rez source or a C header",
  SetVersion: "show or change a file's version, and the sources that state it",
  Link: "link 68K object files into an application or a code resource",
  Lib: "merge MPW object files into a library",
  DumpObj: "list the records of an MPW object file",
  SetFile: "set a file's type, creator, Finder flags and dates",
  GetFileInfo: "show a file's type, creator, Finder flags and dates",
  strgen: "turn a text file into C source",
  convert: "move a Macintosh file into another container",
  list: "show a table of a file's resources",
  extract: "write a file's resources as pictures, text and raw data",
  view: "show a file's resources in a web page",
  cflags: "print the GCC flags for Macintosh code",
  shims: "write launchers under the original tools' names",
} as const;

export type ToolName = keyof typeof CATALOG;
