// Preloaded into the command, to kill it just before its KILL_AT-th change to the disk.
const fs = require("node:fs");

let callsLeft = Number(process.env.KILL_AT);
for (const name of ["writeFileSync", "renameSync", "utimesSync", "unlinkSync", "mkdirSync"]) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (--callsLeft === 0) process.kill(process.pid, "SIGKILL");
    return original(...args);
  };
}
