import { strgen } from "../../../src/strings/strgen.js";

export const target = {
  seeds: () =>
    ['/* a */\n\nwhat??/ "é"\n{{ A H N HN }}\n\tmore\n{{ end }}\n', "x /*\r\n */\r\n\r\nlast"].map((text) =>
      Buffer.from(text),
    ),
  run(bytes) {
    strgen({ file: "in.txt", bytes }, { name: "text", literal: true });
    strgen({ file: "in.txt", bytes }, { name: "text", sections: "drop", removeTabs: true });
  },
};
