import { type DestinationStream, type Logger, pino } from "pino";
import pretty from "pino-pretty";
import { stackOf } from "./text/input-error.ts";

export type Log = Pick<Logger, "debug" | "info" | "warn" | "error">;

export type Redact = (text: string) => string;

export const logBug = (log: Log, error: unknown, where?: string): void =>
  log.error(`Internal error${where ? ` in ${where}` : ""}, please report it: ${stackOf(error)}`);

/** Shorter secrets would match ordinary words; we never write one ourselves, only pass on what servers echo. */
const MIN_SECRET_LENGTH = 4;

export function redactor(secrets: readonly string[]): Redact {
  const spellings = secrets
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)])
    .sort((a, b) => b.length - a.length);
  return (text) => spellings.reduce((clean, secret) => clean.replaceAll(secret, "[hidden]"), text);
}

const toStderr = () =>
  pretty({
    destination: 2,
    sync: true,
    colorize: process.stderr.isTTY === true,
    translateTime: "SYS:yyyy-mm-dd HH:MM:ss",
  });

/** Every line passes through `redact`, whoever wrote it. Control characters in others' text cannot forge a line. */
export function createLog(
  level: string,
  redact: Redact,
  now: () => number,
  destination: DestinationStream = toStderr(),
): Log {
  return pino(
    {
      level: level === "warning" ? "warn" : level,
      base: null,
      timestamp: () => `,"time":${now()}`,
      hooks: {
        logMethod([message], write) {
          write.call(this, "%s", redact(String(message)).replace(/\p{Cc}+/gu, " "));
        },
      },
    },
    destination,
  );
}
