import { setFlagsFromString } from "node:v8";

/**
 * Trades V8's speed under lasting load, which this service never sees, for memory and CPU time. Set here rather than on
 * the command line, so that it holds however the service is started. Call it before the rest of the code is loaded.
 *
 * A flag belongs here only if it saves 3 MiB, or 10 ms a quarter-hour, beside the others, and V8 does not mark it as
 * for testing.
 */
export function tuneEngine(): void {
  // Else the young generation grows to 32 MiB while the code loads, and stays there.
  setFlagsFromString("--semi-space-growth-factor=1");
  // Compacts the heap and hands its free pages back sooner.
  setFlagsFromString("--optimize-for-size");
  // Without either, undici's HTTP parser is compiled a second time, optimised.
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  // Else V8 spends more on optimising a quarter-hour's update than on running it. A planner's loops still get there.
  if (Number.parseInt(process.versions.node, 10) === 20) setFlagsFromString("--interrupt-budget=1000000");
  else {
    setFlagsFromString("--invocation-count-for-maglev=6000");
    setFlagsFromString("--invocation-count-for-turbofan=40000");
  }
}
