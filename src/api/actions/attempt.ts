import { SourceError } from "../../inputs/feeds/source-error.ts";

/** A request's value, or the `SourceError` that it failed with: for an action, that is a result like any other. */
export async function attempt<T>(request: () => Promise<T>): Promise<T | SourceError> {
  try {
    return await request();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}
