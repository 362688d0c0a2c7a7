/** What a preview is made of. It is plain data: the page shows it, and `extract` writes it to files. */
import type { Resource } from "../mac/resource.js";
import type { Picture } from "./graphics/canvas.js";
import type { Color } from "./graphics/colors.js";

export interface Figure {
  readonly caption: string;
  readonly picture: Picture;
  /** Set on a figure that only explains another, such as a mask. */
  readonly secondary?: boolean;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Swatch {
  readonly label: string;
  readonly color: Color;
}

/** What the code for one resource type gives. */
export interface Rendering {
  /** Words of the resource's own that tell it from others of its type. */
  readonly gist?: string;
  readonly figures?: readonly Figure[];
  readonly swatches?: readonly Swatch[];
  readonly text?: string;
  /** The whole resource as the contents of a text file. */
  readonly fileText?: string;
  readonly facts?: readonly (readonly [label: string, value: string])[];
  readonly tables?: readonly Table[];
}

export interface Preview extends Rendering {
  /** Why the resource cannot be shown, if it is malformed. */
  readonly problem?: string;
  /** What the pictures lack, such as a resource that is named but missing. */
  readonly notes: readonly string[];
  /** The other resources that went into it. */
  readonly uses: readonly Resource[];
}
