// Preloaded into a measured process. Unlike libfaketime with a settable time, it costs next to nothing per call.
const { readFileSync } = require("node:fs");

const readShift = () => Number(readFileSync(process.env.BENCH_SHIFT_FILE, "utf8"));
const firstShift = readShift();
let shift = firstShift;
process.on("SIGUSR2", () => {
  shift = readShift();
});

const wallClock = Date.now;
const steadyClock = performance.now.bind(performance);
Date.now = () => wallClock() + shift;
// A jump counts as time that has passed, so that request budgets and caches age with it.
performance.now = () => steadyClock() + shift - firstShift;
