import { toYaml } from "../base/text/to-yaml.ts";
import { findPeriods } from "../core/periods/find-periods.ts";
import { type Control, commanded, withControls } from "../home/overrides.ts";
import type { HomeView } from "../home/view.ts";
import { bestPrice, peakPrice } from "../inputs/settings/periods.ts";
import { pagePeriods } from "./home-model.ts";
import type { Preview } from "./model.ts";

const GROUPS = { best_price: bestPrice, peak_price: peakPrice };

/** The nearest value that the option takes: some sliders go further than their options. */
function asOption(control: Control): Control {
  const { kind, name, option, range } = control;
  if (typeof control.value === "boolean" || !range) return control;
  // The sign means nothing, and the options' default has none.
  let value = name === "min_distance" ? Math.abs(control.value) : control.value;
  while (Math.abs(value) > range.step && !GROUPS[kind].safeParse({ [option]: value }).success) {
    value -= Math.sign(value) * range.step;
  }
  return { ...control, value };
}

/** The periods that these values, by control key, would give. It changes nothing. Throws an `InputError`. */
export function previewOf(view: HomeView, values: ReadonlyMap<string, unknown>): Preview {
  const controls = commanded(view.controls, values, view.now);
  const options = controls.map(asOption);
  const { best_price, peak_price } = withControls(view.settings, options);
  const size = (control: Control | undefined) => Math.abs(Number(control?.value));
  return {
    periods: pagePeriods(findPeriods(view.snapshot.days, withControls(view.settings, controls)), view),
    yaml: toYaml({ best_price, peak_price }),
    narrowed: options
      .filter((control, index) => size(control) !== size(controls[index]))
      .map(({ kind, option }) => `${kind}.${option}`),
  };
}
