/** The containers, by the names that `--container` and `FORKSMITH_CONTAINER` take, and what each can hold. */

/** Those that are one file, whose bytes say all there is to know. */
const SINGLE_FILE_CONTAINERS = ["raw", "applesingle", "macbinary", "binhex", "hfs"] as const;
export type SingleFileContainer = (typeof SINGLE_FILE_CONTAINERS)[number];

/** Those that leave the data fork as a plain file, and keep the rest beside it. */
const SIDECAR_CONTAINERS = ["appledouble", "basilisk", "rdump", "native"] as const;
export type SidecarContainer = (typeof SIDECAR_CONTAINERS)[number];

export const CONTAINER_NAMES = [...SIDECAR_CONTAINERS, ...SINGLE_FILE_CONTAINERS] as const;
export type ContainerName = (typeof CONTAINER_NAMES)[number];

/** The parts of a Macintosh file that some container cannot hold. */
export type FilePart = "data fork" | "type and creator" | "Finder flags" | "extended Finder flags" | "creation date";

interface ContainerFacts {
  /** What messages call a file of this kind. */
  readonly title: string;
  /** An output whose name ends so gets this container. */
  readonly extension?: string;
  readonly lacks: readonly FilePart[];
}

export const CONTAINER_FACTS: Readonly<Record<ContainerName, ContainerFacts>> = {
  appledouble: { title: "an AppleDouble pair", lacks: [] },
  basilisk: { title: "a Basilisk II shared file", lacks: ["creation date"] },
  rdump: {
    title: "an .rdump file",
    extension: ".rdump",
    lacks: ["Finder flags", "extended Finder flags", "creation date"],
  },
  native: { title: "a macOS file", lacks: [] },
  raw: {
    title: "a raw fork",
    extension: ".rsrc",
    lacks: ["data fork", "type and creator", "Finder flags", "extended Finder flags", "creation date"],
  },
  applesingle: { title: "an AppleSingle file", extension: ".as", lacks: [] },
  macbinary: { title: "a MacBinary file", extension: ".bin", lacks: [] },
  binhex: { title: "a BinHex file", extension: ".hqx", lacks: ["extended Finder flags", "creation date"] },
  hfs: { title: "an HFS disk image", extension: ".dsk", lacks: [] },
};

export function isSingleFile(container: ContainerName | undefined): container is SingleFileContainer {
  return SINGLE_FILE_CONTAINERS.some((name) => name === container);
}

export function containerByExtension(name: string): ContainerName | undefined {
  const extension = /.(\.\w+)$/s.exec(name)?.[1].toLowerCase();
  return extension
    ? CONTAINER_NAMES.find((container) => CONTAINER_FACTS[container].extension === extension)
    : undefined;
}
