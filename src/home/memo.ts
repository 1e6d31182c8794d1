import type { Snapshot } from "../core/snapshot.ts";
import type { HomeView } from "./view.ts";

/** Remembers what `derive` makes of a home until the home changes. `derive` must not read `now`, `status`, `notices`, `schedules` or `battery`. */
export function perRevision<T>(derive: (view: HomeView) => T): (view: HomeView) => T {
  const results = new WeakMap<Snapshot, { revision: number; value: T }>();
  return (view) => {
    const known = results.get(view.snapshot);
    if (known?.revision === view.priceRevision) return known.value;
    const value = derive(view);
    results.set(view.snapshot, { revision: view.priceRevision, value });
    return value;
  };
}

/** Shares one result among the entities that read the same view. */
export function perView<T>(derive: (view: HomeView) => T): (view: HomeView) => T {
  const results = new WeakMap<HomeView, { value: T }>();
  return (view) => {
    const result = results.get(view) ?? { value: derive(view) };
    results.set(view, result);
    return result.value;
  };
}
