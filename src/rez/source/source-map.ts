/**
 * Gives every reading of a file or a macro body its own range of numbers. One number then tells a token's file and
 * offset, and the chain of expansions and `#include`s that led to it, with no object made for the token.
 */
import type { Note, Place } from "../../support/diagnostics.js";
import { partitionPoint } from "../../support/search.js";
import type { Position } from "../fault.js";
import type { Name } from "./names.js";
import type { SourceFile } from "./source-file.js";

/** One reading of a stretch of a file. */
export interface Frame {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** Added to an offset in the file, it gives a position. */
  readonly base: number;
  /** The macro whose body this is. */
  readonly macroName: Name | undefined;
  /** The macro's use or the `#include` that led here; undefined for an input file. */
  readonly openedAt: Position | undefined;
}

const LONGEST_CHAIN_SHOWN = 8;

export class SourceMap {
  private readonly frames: Frame[] = [];
  private nextPosition = 0;

  open(file: SourceFile, start: number, end: number, macroName?: Name, openedAt?: Position): Frame {
    const frame = { file, start, end, base: this.nextPosition - start, macroName, openedAt };
    this.frames.push(frame);
    this.nextPosition += end - start + 1;
    return frame;
  }

  frameOf(position: Position): Frame {
    const { frames } = this;
    return frames[partitionPoint(frames.length, (i) => frames[i].base + frames[i].start <= position) - 1];
  }

  /** Where in a file the text at `position` was used, wherever the macros on the way were defined. */
  useOf(position: Position): Position {
    const { macroName, openedAt } = this.frameOf(position);
    return macroName && openedAt !== undefined ? this.useOf(openedAt) : position;
  }

  fileOf(position: Position): SourceFile {
    return this.frameOf(this.useOf(position)).file;
  }

  /** The place is the outermost use of a macro, which is what the user wrote. Notes lead inward, then outward. */
  locate(position: Position): { place: Place; notes: Note[] } {
    const chain: { frame: Frame; position: Position }[] = [];
    for (let at: Position | undefined = position; at !== undefined; at = chain[chain.length - 1].frame.openedAt) {
      chain.push({ frame: this.frameOf(at), position: at });
    }
    const placeOf = (link: (typeof chain)[number]): Place => link.frame.file.placeOf(link.position - link.frame.base);
    const use = chain.findIndex(({ frame }) => frame.macroName === undefined);
    const macroNotes = chain
      .slice(0, Math.min(use, LONGEST_CHAIN_SHOWN))
      .map((link) => ({ message: "in the text of this macro", place: placeOf(link) }))
      .reverse();
    const includeNotes = chain.slice(use + 1, use + 1 + LONGEST_CHAIN_SHOWN).map((link) => {
      const { file, line } = placeOf(link);
      return { message: "included from here", place: { file, line } };
    });
    return { place: placeOf(chain[use]), notes: [...macroNotes, ...includeNotes] };
  }
}
