// Icons are `mdi:` names without the prefix. Colours are Home Assistant's theme variables, for `icon_color`.

export const COLORS = {
  success: "var(--success-color)",
  info: "var(--info-color)",
  warning: "var(--warning-color)",
  error: "var(--error-color)",
  grey: "var(--state-icon-color)",
  disabled: "var(--disabled-color)",
} as const;

export interface Look {
  readonly icon: string;
  readonly color: string;
}

export const look = (icon: string, color: keyof typeof COLORS): Look => ({ icon, color: COLORS[color] });

// In each scale, `unknown` is the look without a value.

export const LEVEL_SCALE = {
  very_cheap: look("cash-multiple", "success"),
  cheap: look("cash-plus", "success"),
  normal: look("cash", "grey"),
  expensive: look("cash-minus", "warning"),
  very_expensive: look("cash-remove", "error"),
  unknown: look("cash", "disabled"),
};

export const RATING_SCALE = {
  low: look("thumb-up", "success"),
  normal: look("thumbs-up-down", "grey"),
  high: look("thumb-down", "error"),
  unknown: look("thumbs-up-down", "disabled"),
};

export const VOLATILITY_SCALE = {
  low: look("chart-line-variant", "success"),
  moderate: look("chart-timeline-variant", "info"),
  high: look("chart-bar", "warning"),
  very_high: look("chart-scatter-plot", "error"),
  unknown: look("chart-line-variant", "disabled"),
};

export const TREND_SCALE = {
  strongly_falling: look("chevron-double-down", "success"),
  falling: look("trending-down", "success"),
  stable: look("trending-neutral", "grey"),
  rising: look("trending-up", "error"),
  strongly_rising: look("chevron-double-up", "error"),
  unknown: look("trending-neutral", "disabled"),
};

export const UNKNOWN_LOOK = look("help-circle-outline", "disabled");

/** A level or rating as a state spells it, and as scales and labels are keyed. */
export function token<T extends string>(value: T): Lowercase<T>;
export function token<T extends string>(value: T | null | undefined): Lowercase<T> | null;
export function token(value: string | null | undefined): string | null {
  return value?.toLowerCase() ?? null;
}

export function countdownIcon(minutes: number): string {
  if (minutes === 0) return "timer-off-outline";
  if (minutes <= 15) return "timer-alert";
  if (minutes <= 60) return "timer";
  return minutes <= 180 ? "timer-sand" : "timer-outline";
}

export function progressIcon(percent: number, running: boolean): string {
  if (percent === 0) return running ? "circle-outline" : "timer-pause-outline";
  return `circle-slice-${Math.max(1, Math.floor(percent / 12.5))}`;
}
