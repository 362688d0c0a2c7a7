// Builds MPW object files from short descriptions.
import { Import, Module, ObjectFile, Reference } from "../../src/object/model.js";
import { writeMpwObject } from "../../src/object/mpw/write-object.js";

const toBytes = (bytes) => (typeof bytes === "string" ? Buffer.from(bytes.replaceAll(" ", ""), "hex") : bytes);

function makeModule(file, description) {
  const { name = "", data = false, local = name === "", segment = "Main", entries = [] } = description;
  const module = new Module(file, data, name, !local);
  const bytes = toBytes(description.bytes);
  if (bytes) module.addContents({ offset: 0, bytes, repeat: 1 });
  module.size = Math.max(description.size ?? 0, bytes?.length ?? 0);
  module.segmentName = segment;
  module.forced = description.forced ?? false;
  module.otherFlags = description.flags ?? 0;
  module.symbol.isMain = description.main ?? false;
  for (const entry of entries) module.addEntryPoint(entry.name, !entry.local, entry.at).isMain = entry.main ?? false;
  return module;
}

/**
 * Each module is `{ name, segment, data, local, main, forced, flags, size, bytes, entries, references }`, all optional.
 * `bytes` may be hexadecimal text. An entry point is `{ name, at, local, main }`. A reference is
 * `{ to, at, size, a5, minus }`: `size` is the field's, 2 if left out, and `minus` makes it a difference of two symbols.
 */
export function mpwObject(descriptions) {
  const file = new ObjectFile("test.o");
  const modules = descriptions.map((description) => makeModule(file, description));
  const locals = new Map(file.symbols.filter((symbol) => !symbol.external).map((symbol) => [symbol.name, symbol]));
  const symbolNamed = (name) => locals.get(name) ?? new Import(name);
  for (const [index, { references = [] }] of descriptions.entries()) {
    for (const { to, at, size = 2, a5, minus } of references) {
      const reference = new Reference(symbolNamed(to), minus ? "difference" : a5 ? "a5" : "automatic", size, at);
      if (minus) reference.base = symbolNamed(minus);
      modules[index].addReference(reference);
    }
  }
  return writeMpwObject(modules);
}
