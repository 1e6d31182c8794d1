// The longest plan of a battery with every mode, in a process of its own.
import { callAction } from "../src/api/actions/dispatch.ts";
import { at, homeAt } from "../test/support/homes.ts";
import { addedMiB, repeated, report, timed } from "./measure.ts";

const now = at("13:00");
const directory = { homes: [homeAt({ now, options: { tariff: { feed_in_offset: -0.018 } } })], loading: false };
const solar_kw = Array.from({ length: 96 }, (_, index) => Math.max(0, 6 * Math.cos((index * Math.PI) / 48)));
const battery = { level: 40, capacity_kwh: 10, charge_kw: 5, allow_export: true, solar_kw };
const plan = async () => JSON.stringify(await callAction("plan_battery", battery, directory, now));

const [first = 0, ...times] = await repeated(42, () => timed(plan));
report("A process's first plan, with compiling and the estimates", first, "ms");
report("A battery's plan over 47 hours", times, "ms", 25);
report("Heap and buffers that it adds", await repeated(5, () => addedMiB(plan)), "MiB", 5);
