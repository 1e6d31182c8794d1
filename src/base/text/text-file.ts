import { closeSync, openSync, readSync } from "node:fs";
import { InputError, messageOf } from "./input-error.ts";

/** Reads by chunks, since a pipe has no size to check beforehand. */
export function readAtMost(path: string, maxBytes: number): Buffer | null {
  const file = openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      const count = readSync(file, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
    return null;
  } finally {
    closeSync(file);
  }
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

/**
 * Reads a file as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a byte order mark, with any line
 * ends. Bytes of another encoding come back as U+FFFD.
 */
export function readTextFile(path: string, maxMebibytes: number): string {
  let bytes: Buffer | null;
  try {
    bytes = readAtMost(path, maxMebibytes * 2 ** 20);
  } catch (error) {
    throw new InputError(`${path}: cannot be read (${messageOf(error)})`);
  }
  if (!bytes) throw new InputError(`${path}: larger than the limit of ${maxMebibytes} MiB`);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
}
