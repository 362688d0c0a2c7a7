/** The resources on show, in the list's order, with what the list and the detail pane both ask about them. */

import { CODE_LENGTH } from "../../src/mac/four-char-code.js";
import { attributeNames, type Resource } from "../../src/mac/resource.js";
import type { ScriptName } from "../../src/mac/scripts.js";
import { ResourceIndex } from "../../src/preview/context.js";
import { nameInScript } from "../../src/preview/file-names.js";
import { Budget, type Picture } from "../../src/preview/graphics/canvas.js";
import type { Preview } from "../../src/preview/model.js";
import { isImageType, previewResource } from "../../src/preview/preview.js";
import { readable, typeTitle } from "./labels.js";

/** Small, since rows are drawn while the list scrolls. */
const PIXELS_PER_GLANCE = 2 << 20;
const GLANCE_LENGTH = 60;

const collator = new Intl.Collator("en");

function byTypeAndId(a: Resource, b: Resource): number {
  return a.type === b.type ? a.id - b.id : collator.compare(a.type, b.type) || (a.type < b.type ? -1 : 1);
}

export class Catalog {
  readonly resources: readonly Resource[];
  readonly index: ResourceIndex;

  constructor(
    resources: readonly Resource[],
    private readonly script?: ScriptName,
  ) {
    this.resources = resources.toSorted(byTypeAndId);
    this.index = new ResourceIndex(resources);
  }

  nameOf(resource: Resource): string {
    return readable(nameInScript(resource, this.script));
  }

  preview(resource: Resource): Preview {
    return previewResource(resource, this.index, { script: this.script });
  }

  /** A little picture for the list, or else a few words of the resource's own, for the types that have either. */
  glance(resource: Resource): { picture?: Picture; words?: string } {
    const options = { script: this.script, budget: new Budget(PIXELS_PER_GLANCE) };
    const { figures, gist } = previewResource(resource, this.index, options);
    if (isImageType(resource.type)) return { picture: figures?.[0]?.picture };
    return { words: gist && readable(gist.slice(0, GLANCE_LENGTH)).trim().replaceAll("\n", " · ") };
  }

  /** Those that have every word of the filter. A word that spells one of the file's types exactly means that type. */
  matching(filter: string): readonly Resource[] {
    const tests = (filter.match(/[^\s'"(),]+/g) ?? []).map((word) => {
      const type = word.padEnd(CODE_LENGTH);
      if (this.index.ofType(type).length > 0) return (resource: Resource) => resource.type === type;
      return (resource: Resource) => this.searchText(resource).includes(word.toLowerCase());
    });
    return this.resources.filter((resource) => tests.every((test) => test(resource)));
  }

  private searchText(resource: Resource): string {
    const { type, id, attributes } = resource;
    return [type, typeTitle(type), id, this.nameOf(resource), ...attributeNames(attributes)].join(" ").toLowerCase();
  }
}
