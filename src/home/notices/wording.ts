import type { Span } from "../../core/time/time.ts";

export type NoticeWords = readonly [title: string, message: string];

export interface Context {
  readonly home: string;
  readonly source: string;
  readonly time: (time: number) => string;
  readonly span: (span: Span) => string;
}

/** The words for each notice of a family, in one language. */
export type Wording<Family extends { readonly name: string }> = {
  readonly [N in Family as N["name"]]: (notice: N, context: Context) => NoticeWords;
};
