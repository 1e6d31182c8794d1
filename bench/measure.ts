import { readdirSync, readFileSync } from "node:fs";
import { ascending, median, sum } from "../src/core/prices/statistics.ts";

/** CPU time of all of a process's threads, in milliseconds. */
export const cpuMs = (pid: number): number =>
  sum(
    readdirSync(`/proc/${pid}/task`).map((task) =>
      Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10),
    ),
  ) / 1e6;

export const residentMiB = (pid: number | "self", field = "VmRSS"): number =>
  Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

/** The returned function gives the share of the CPU time wanted since the call that a virtual machine did not get. */
export function watchSteal(): () => number {
  const read = () => {
    const [user = 0, nice = 0, system = 0, , , , , steal = 0] = readFileSync("/proc/stat", "utf8")
      .split(/\s+/, 9)
      .slice(1)
      .map(Number);
    return { wanted: user + nice + system + steal, steal };
  };
  const before = read();
  return () => {
    const after = read();
    return (100 * (after.steal - before.steal)) / (after.wanted - before.wanted);
  };
}

export async function repeated<T>(count: number, sample: (index: number) => T | Promise<T>): Promise<T[]> {
  const samples: T[] = [];
  for (let index = 0; index < count; index++) samples.push(await sample(index));
  return samples;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function heldMiB(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** How far `work` raises heap and buffers after a full collection. */
export async function addedMiB(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  const before = heldMiB();
  await work();
  return heldMiB() - before;
}

const short = (value: number) => value.toFixed(Math.abs(value) < 10 ? 2 : 0);

/** Prints one line: the value or the samples' median and range, and how that stands against the target. */
export function report(measure: string, samples: number | readonly number[], unit: string, target?: number): number {
  const sorted = ascending([samples].flat());
  const value = median(sorted);
  const range =
    sorted.length > 1 ? ` (${short(sorted[0] ?? 0)} to ${short(sorted.at(-1) ?? 0)}, n = ${sorted.length})` : "";
  const verdict = target === undefined ? "" : `${value <= target ? "meets" : "MISSES"} ${target} ${unit}`;
  console.log(`${measure.padEnd(62)}${`${short(value)} ${unit}${range}`.padEnd(40)}${verdict}`.trimEnd());
  return value;
}
