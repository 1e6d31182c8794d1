import { setFlagsFromString } from "node:v8";

/**
 * Trades V8's speed under lasting load, which this service never sees, for memory. Set here rather than on the command
 * line, so that it holds however the service is started. Call it before the rest of the code is loaded.
 */
export function tuneEngine(): void {
  // Else the young generation grows to 32 MiB while the code loads, and stays there.
  setFlagsFromString("--semi-space-growth-factor=1");
  // Else garbage may pile up to four times the live heap before it is collected.
  setFlagsFromString("--heap-growing-percent=25");
  // Compacts the heap and hands its free pages back sooner.
  setFlagsFromString("--optimize-for-size");
  // Else undici's HTTP parser is compiled a second time, optimised, which takes 35 MiB for a moment.
  setFlagsFromString("--liftoff-only");
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
}
