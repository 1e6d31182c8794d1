import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

const GRACE_MS = 30_000;
const children = new Set();

process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

export const makeFolder = (purpose) => mkdtempSync(join(tmpdir(), `tibber-prices-${purpose}-`));
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true });

/** Writes `{ "relative/path": content }` into a folder; content other than text or bytes becomes JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

export const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => {
      socket.destroy();
      resolve(true);
    }).on("error", () => resolve(false));
  });

/** Resolves with the first truthy result of `check`. Unlike `expect.poll`, it also works in hooks. */
export async function until(what, check, timeoutMs = 120_000) {
  const deadline = performance.now() + timeoutMs;
  do {
    const result = await check();
    if (result) return result;
    await pause(50);
  } while (performance.now() < deadline);
  throw new Error(`Gave up waiting until ${what}`);
}

/** Starts a program, keeps what it prints, and ends it with the test run at the latest. */
export function launch(program, args, env = process.env) {
  const child = spawn(program, args, { env });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  children.add(child);
  const exited = once(child, "close").then(([code, signal]) => {
    children.delete(child);
    return code ?? signal;
  });
  return {
    pid: child.pid,
    /** Resolves with the exit code, or the name of the signal that ended it. */
    exited,
    output: () => output,
    running: () => children.has(child),

    /** Like `until`, but fails at once if the program ends, and shows its output. */
    until: (what, check, timeoutMs) =>
      until(
        what,
        () => (children.has(child) ? check() : Promise.reject(new Error(`${program} ended`))),
        timeoutMs,
      ).catch((cause) => {
        throw new Error(`${cause.message}. Its last output:\n${output.slice(-4000)}`, { cause });
      }),

    async stop(signal = "SIGTERM") {
      child.kill(signal);
      const timer = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
      return exited.finally(() => clearTimeout(timer));
    },
  };
}
