import type * as z from "zod";
import { describeFaults } from "../base/text/faults.ts";

/** Rejects a request. A result with `success: false` is not an error. */
export class ActionError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Checks parameters against their schema. Throws an `ActionError` that names each wrong one. */
export function readParameters<T extends z.ZodType>(schema: T, input: unknown): z.output<T> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw new ActionError("invalid_parameter", describeFaults(parsed.error, input).slice(0, 5).join("\n"));
}
