import { linkBothWays, objectSeed } from "../elf-seeds.js";

function member(name, contents) {
  const header = `${name.padEnd(48)}${String(contents.length).padEnd(10)}\`\n`;
  return Buffer.concat([Buffer.from(header), Buffer.from(contents), Buffer.from("\n".repeat(contents.length % 2))]);
}

const archive = (...members) => Buffer.concat([Buffer.from("!<arch>\n"), ...members]);

function seeds() {
  const object = objectSeed();
  const gnu = archive(
    member("/", "\0\0\0\0"),
    member("//", "a-long-member-name.o/\n"),
    member("a.txt/", "odd"),
    member("/0", object),
  );
  const bsd = archive(
    member("#1/12", "__.SYMDEF\0\0\0"),
    member("#1/8", Buffer.concat([Buffer.from("seed.o\0\0"), object])),
  );
  return [gnu, bsd];
}

export const target = { seeds, run: linkBothWays };
