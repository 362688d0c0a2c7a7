import { readDeleteList } from "../../../src/librarian/delete-list.js";
import { makeLibrary } from "../../../src/librarian/lib.js";
import { debugObject } from "../../support/debug-object.js";

export const target = {
  seeds: () => [Buffer.from(" seg Main 1\rStart\r\rgCount\n"), Buffer.from("\ufeffStart\r\nCafé\r\n", "utf16le")],
  run(bytes) {
    makeLibrary([{ name: "a.o", bytes: debugObject() }], { deletedIfPresent: readDeleteList(bytes, "names") });
  },
};
