// Preloaded into a measured process. Unlike libfaketime with a settable time, it costs next to nothing per call.
const { readFileSync } = require("node:fs");

const realNow = Date.now;
const readShift = () => Number(readFileSync(process.env.BENCH_SHIFT_FILE, "utf8"));
let shift = readShift();
Date.now = () => realNow() + shift;
process.on("SIGUSR2", () => {
  shift = readShift();
});
