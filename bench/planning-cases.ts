// Requests for the planning benchmark. They are valid at any time, and largest from 13:00 on with a week of history.

export interface PlanningCase {
  readonly action: string;
  /** Those that start with `typical` should take 10 ms at most, all others 250 ms. */
  readonly label: string;
  readonly parameters: Readonly<Record<string, unknown>>;
}

const TEN_DAYS = { search_start_offset_minutes: -10_080, search_end_offset_minutes: 4305 };
const FIFTY_HOURS = { search_start_offset_minutes: -2400, search_end_offset_minutes: 585 };
const EXTRAS = { smooth_outliers: true, include_comparison_details: true, duration_flexibility_minutes: 120 };

const onlyLevel = (level: string) => ({ min_price_level: level, max_price_level: level });
const profile = (slots: number) => Array.from({ length: slots }, (_, slot) => 200 + ((slot * 7919) % 3000));

function selectionCases(goal: string, level: string): PlanningCase[] {
  const demanding = { ...TEN_DAYS, ...EXTRAS, ...onlyLevel(level), min_distance_from_avg: 50 };
  const [block, hours] = [`find_${goal}_block`, `find_${goal}_hours`];
  return [
    { action: block, label: "typical", parameters: { duration: "02:00" } },
    { action: block, label: "largest", parameters: { ...demanding, duration: "12:00", power_profile: profile(48) } },
    { action: hours, label: "typical", parameters: { duration: "04:00", min_segment_duration: "00:30" } },
    {
      action: hours,
      label: "largest",
      parameters: { ...demanding, duration: "24:00", min_segment_duration: "04:00", power_profile: profile(96) },
    },
  ];
}

const tasks = (...durations: string[]) => durations.map((duration, index) => ({ name: `task ${index + 1}`, duration }));
const LONG_TASKS = { ...EXTRAS, ...onlyLevel("very_cheap"), tasks: tasks("12:00", "12:00", "12:00", "12:00") };

const CAR = { battery_capacity_kwh: 60, current_soc_percent: 30, target_soc_percent: 80, max_charge_power_w: 11_040 };
const DEPOT = { ...FIFTY_HOURS, ...EXTRAS, current_soc_kwh: 0, target_soc_kwh: 1000, max_charge_power_w: 100_000 };
const CYCLED = { min_charge_duration_minutes: 120, max_cycles_per_day: 10 };
const steps = (watts: number) => Array.from({ length: 20 }, (_, step) => (step + 1) * watts);
const charging = (label: string, parameters: PlanningCase["parameters"]) => ({
  action: "plan_charging",
  label,
  parameters,
});

export const PLANNING_CASES: readonly PlanningCase[] = [
  ...selectionCases("cheapest", "very_cheap"),
  ...selectionCases("most_expensive", "very_expensive"),
  {
    action: "find_cheapest_schedule",
    label: "typical",
    parameters: { tasks: tasks("02:00", "01:30", "01:00"), gap_minutes: 15 },
  },
  { action: "find_cheapest_schedule", label: "largest", parameters: { ...LONG_TASKS, ...TEN_DAYS, gap_minutes: 120 } },
  charging("typical", { ...CAR, min_charge_duration_minutes: 30, max_cycles_per_day: 3 }),
  charging("typical, stepped", { ...CAR, charge_power_steps_w: [4140, 6900, 11_040], min_charge_duration_minutes: 30 }),
  charging("typical, continuous", { ...CAR, min_charge_power_w: 4140, min_charge_duration_minutes: 30 }),
  charging("largest", { ...DEPOT, max_charge_power_w: 40_000, min_charge_power_w: 1, max_cycles_per_day: 1 }),
  charging("largest, fixed", { ...DEPOT, ...CYCLED, max_charge_power_w: 40_000 }),
  charging("largest, 20 steps", { ...DEPOT, charge_power_steps_w: steps(5000), max_cycles_per_day: 1 }),
  charging("largest, 20 uneven steps", { ...DEPOT, ...CYCLED, charge_power_steps_w: profile(19).concat(100_000) }),
  charging("largest, exact", { ...DEPOT, max_charge_power_w: 40_000, min_charge_power_w: 1 }),
  charging("largest, impossible at every step", {
    ...DEPOT,
    ...CYCLED,
    ...onlyLevel("very_cheap"),
    min_distance_from_avg: 50,
    max_charge_power_w: 1,
  }),
];

export const HEAVY_SCHEDULE = { duration: "24:00", mode: "split", min_run_minutes: 30, max_gap_minutes: 480 };
