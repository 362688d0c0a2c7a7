import { buildStrings } from "../../../src/strings/build-strings.js";

const LIST =
  'kOpen\n"Café ^0 \\"a\\" \\0x41\\101\\n*/"\n#ifndef A\n  #ifdef B\nkB\n"日本 ^1"\n#endif\nkC\n""\n#endif\n';
const against = { file: "base.txt", bytes: Buffer.from(LIST) };

export const target = {
  seeds: () => [
    against.bytes,
    Buffer.from(`\ufeff${LIST}`, "utf16le"),
    Buffer.from('kOpen\r"\x95\x5c\\t\x80\xfd^0"\rkC\r"caf\x8e"\r', "latin1"),
  ],
  run(bytes) {
    const list = { file: "list.txt", bytes };
    buildStrings(list, { id: 1, header: true, type: "T", against });
    buildStrings(list, { id: 1, script: "Japanese", defines: ["B"] });
    buildStrings(list, { id: 1, script: "TradChinese", encoding: "raw" });
  },
};
