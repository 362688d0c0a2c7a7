// Preloaded into the command, to kill it just before its KILL_AT-th change to the disk. KILL_WITH names the signal.
const fs = require("node:fs");

let callsLeft = Number(process.env.KILL_AT);
for (const name of ["writeFileSync", "renameSync", "utimesSync", "unlinkSync", "mkdirSync"]) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (--callsLeft === 0) {
      fs.writeSync(2, `killing before ${name}\n`);
      process.kill(process.pid, process.env.KILL_WITH ?? "SIGKILL");
    }
    return original(...args);
  };
}
