/** `-sym`: turns the inputs' debug records into a .SYM file, for SADE and SourceBug. */
import { toMacSeconds } from "../../mac/dates.js";
import { codeToNumber } from "../../mac/four-char-code.js";
import { encodeMacRoman } from "../../mac/mac-roman.js";
import type { Resource } from "../../mac/resource.js";
import type { DebugSelection } from "../../object/mpw/debug-records.js";
import { ByteWriter } from "../../support/bytes.js";
import type { LinkOptions } from "../options.js";
import type { Program } from "../program.js";
import { CodeTables } from "./code-tables.js";
import { MemberTables } from "./member-tables.js";
import { Members, namedData } from "./members.js";
import { NameTable } from "./names.js";
import { checkCount, type PagedTable } from "./pages.js";
import { ScopeTree } from "./scopes.js";
import { SourceTables } from "./source-tables.js";
import { TypeTable } from "./types.js";

const VERSION = "Version 3.2";
const VERSION_SIZE = 32;

/** Where a table lies, as the header gives it. */
interface Extent {
  readonly firstPage: number;
  readonly pages: number;
  readonly count: number;
}

const LEFT_OUT: Extent = { firstPage: 0, pages: 0, count: 0 };

class PageFile {
  /** Page 0 is kept for the header. */
  readonly out: ByteWriter;

  constructor(private readonly pageSize: number) {
    this.out = new ByteWriter().zeros(pageSize);
  }

  add(table: PagedTable, isWanted = true): Extent {
    if (!isWanted) return LEFT_OUT;
    const firstPage = this.out.length / this.pageSize;
    const endPage = this.out.bytes(table.out.finish()).align(this.pageSize).length / this.pageSize;
    checkCount(endPage, "pages", "raise -pg");
    return { firstPage, pages: endPage - firstPage, count: table.count };
  }
}

/** A name's index depends on all the others, so they are gathered before any table is written. */
function allNames(program: Program, tree: ScopeTree): Set<string> {
  const named = [...program.segments.all, ...namedData(program), ...tree.all];
  return new Set([...named.map(({ name }) => name), ...tree.units.flatMap(({ names }) => [...names.values()])]);
}

function checkIndexes(code: CodeTables, sources: SourceTables, lists: MemberTables): void {
  const linkLess = "link without -sym";
  checkCount(code.modules.count, "modules and blocks", linkLess);
  checkCount(lists.children.count, "entries for nested modules", linkLess);
  checkCount(sources.references.count, "entries for source files", linkLess);
  checkCount(lists.variables.count, "entries for variables", "use -sym on,novars");
  checkCount(lists.labels.count, "entries for labels", "use -sym on,nolabels");
  checkCount(lists.types.count, "entries for types", "use -sym on,notypes");
}

function encodeHeader(options: LinkOptions, hashTable: Extent, rootIndex: number, tables: Extent[]): Uint8Array {
  const out = new ByteWriter().pascalString(encodeMacRoman(VERSION)).align(VERSION_SIZE);
  out.u16(options.symPageSize).u16(hashTable.firstPage).u16(rootIndex);
  out.u32(options.modified ? toMacSeconds(options.modified) : 0);
  for (const { firstPage, pages, count } of tables) out.u16(firstPage).u16(pages).u32(count);
  return out.u32(codeToNumber(options.creator)).u32(codeToNumber(options.type)).finish();
}

export function makeSymFile(program: Program, resources: readonly Resource[], wanted: DebugSelection): Uint8Array {
  const { options } = program;
  const tree = new ScopeTree(program);
  const names = new NameTable(options.symPageSize, allNames(program, tree));
  const types = new TypeTable(tree.units, names);
  const members = new Members(program, tree, types);
  if (!wanted.variables) members.variables.clear();
  const sources = new SourceTables(tree, names);
  const lists = new MemberTables(tree, members, names, sources);
  const code = new CodeTables(program, tree, names);
  code.addResources(resources);
  for (const scope of tree.all) code.addModule(scope, sources, lists);
  checkIndexes(code, sources, lists);

  const file = new PageFile(options.symPageSize);
  const hashTable = file.add(names.hashTable);
  const descriptions = file.add(types.descriptions, wanted.types);
  const tables = [
    file.add(sources.references),
    file.add(code.resources),
    file.add(code.modules),
    file.add(lists.children),
    file.add(lists.variables, wanted.variables),
    file.add(lists.statements, wanted.lines),
    file.add(lists.labels, wanted.labels),
    file.add(lists.types, wanted.types),
    file.add(types.directory(descriptions.firstPage * options.symPageSize), wanted.types),
    file.add(names),
    descriptions,
    file.add(sources.index),
    file.add(lists.constants, wanted.variables),
  ];
  file.out.buffer.set(encodeHeader(options, hashTable, tree.root.index, tables));
  return file.out.finish();
}
