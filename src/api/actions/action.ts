import type * as z from "zod";
import { group, name } from "../../base/text/fields.ts";
import type { Home } from "../../home/home.ts";
import type { HomeView } from "../../home/view.ts";
import { readParameters } from "../action-error.ts";

export interface ActionContext {
  /** The home that `entry_id` selects, and its view at the time of the request. */
  readonly home: Home;
  readonly view: HomeView;
}

/** The fields of a successful reply: the result, and whatever must stand beside it. */
export type Outcome = { readonly result: unknown } & Readonly<Record<string, unknown>>;

export interface Action {
  readonly name: string;
  /** For the script in Home Assistant and the action reference, as is each parameter's `describe()`. */
  readonly title: string;
  readonly description: string;
  /** Parameters that make a useful call. */
  readonly example: Readonly<Record<string, unknown>>;
  /** It may have to wait for a price source. */
  readonly fetches: boolean;
  readonly parameters: z.ZodObject;
  /** `select` gives the context for an `entry_id`. Throws an `ActionError`. */
  call(input: unknown, select: (entryId: string | undefined) => ActionContext): Promise<Outcome>;
}

const entryId = name(100)
  .optional()
  .describe("The home's short name, as in its entity ids, or its id. Needed only if there are several homes.");

/** Declares an action: its parameters (`entry_id` is added) beside its handler. */
export function defineAction<Shape extends z.ZodRawShape, Result>(declaration: {
  name: string;
  title: string;
  description: string;
  example?: Record<string, unknown>;
  fetches?: boolean;
  parameters: Shape;
  run(parameters: z.output<z.ZodObject<Shape>>, context: ActionContext): Result | Promise<Result>;
  /** Further fields of the reply. */
  beside?(result: Result): Record<string, unknown>;
}): Action {
  const { name, title, description, example = {}, fetches = false, run, beside } = declaration;
  const parameters: z.ZodObject = group({ entry_id: entryId, ...declaration.parameters });
  return {
    name,
    title,
    description,
    example,
    fetches,
    parameters,
    async call(input, select) {
      // The compiler cannot split the output of a generic shape into these two parts.
      const { entry_id, ...own } = readParameters(parameters, input);
      const result = await run(own as z.output<z.ZodObject<Shape>>, select(entry_id as string | undefined));
      return { result, ...beside?.(result) };
    },
  };
}
