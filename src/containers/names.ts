/** The containers, by the names that `--container` and `FORKSMITH_CONTAINER` take. */

/** Those that are one file, whose bytes say all there is to know. */
export const SINGLE_FILE_CONTAINERS = ["raw", "applesingle", "macbinary", "binhex", "hfs"] as const;
export type SingleFileContainer = (typeof SINGLE_FILE_CONTAINERS)[number];

/** Those that leave the data fork as a plain file, and keep the rest beside it. */
export const SIDECAR_CONTAINERS = ["appledouble", "basilisk", "rdump", "native"] as const;
export type SidecarContainer = (typeof SIDECAR_CONTAINERS)[number];

export const CONTAINER_NAMES = [...SIDECAR_CONTAINERS, ...SINGLE_FILE_CONTAINERS] as const;
export type ContainerName = (typeof CONTAINER_NAMES)[number];
