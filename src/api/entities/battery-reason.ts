// Why a battery is in its mode, in plain words.
import { decimal } from "../../base/language.ts";
import type { Stretch } from "../../core/battery/stretches.ts";
import type { BatteryStatus } from "../../home/battery/status.ts";
import type { HomeView } from "../../home/view.ts";
import { BATTERY_WORDS } from "./battery-reason.texts.ts";
import { momentIn } from "./schedule-plan.ts";

/** `next` is the stretch that follows. */
export function stretchReason(
  { mode, price, varies, aim }: Stretch,
  next: Stretch | undefined,
  view: HomeView,
): string {
  const { language, unit } = view;
  const words = BATTERY_WORDS[language];
  const amount = (value: number) =>
    `${decimal(value * unit.factor, unit.factor === 1 ? 2 : 1, language).replace(/^-(?=[0.,]+$)/, "")} ${unit.symbol}`;
  const own = varies ? words.mean(amount(price)) : amount(price);
  const then = aim && {
    time: momentIn(aim.at, view),
    when: (aim.sells ? words.pays : words.costs)(aim.estimated ? words.about(amount(aim.price)) : amount(aim.price)),
  };
  switch (mode) {
    case "self_consumption":
      return next ? words.until(momentIn(next.start, view)) : words.throughout;
    case "hold":
      return then ? words.holdFor(then) : words.hold(own);
    case "charge":
      return then ? words.chargeFor(own, then) : words.charge(own);
    case "delay_charge":
      return then ? words.delayFor(own, then) : words.delay(own);
    case "export":
      return then ? words.exportFor(then) : words.export(own);
  }
}

export function batteryReason({ hindrance = "starting", plan }: BatteryStatus, view: HomeView): string {
  const [current, next] = plan?.stretches ?? [];
  return current ? stretchReason(current, next, view) : BATTERY_WORDS[view.language].hindered[hindrance];
}
