const MINUTE = 60_000;
const PATIENCE = 2 * MINUTE;

/**
 * A device that follows a schedule as the blueprint does by default. It hears only what reaches the broker, and turns
 * off two minutes after the schedule has become unavailable. `now` gives the true time, `hostNow` the host's.
 */
export class Device {
  /** When it was on; the last run may have no end yet. */
  #runs = [];
  #topic;
  #clocks;
  #online = false;
  #message;
  #lostAt = Number.NEGATIVE_INFINITY;
  #announcedEnd;
  /** When the schedule was unavailable, and when the device waited on past the announced end of a run. */
  #outages = [];
  #overruns = [];
  /** Called when it is switched on. */
  onStart = () => {};

  constructor(key, now, hostNow = now) {
    this.#topic = `tibber_prices/homes/flat/${key}`;
    this.#clocks = { now, hostNow };
  }

  /** The schedule's last message, while that is available. */
  get schedule() {
    return this.#lostAt === undefined ? this.#message : undefined;
  }

  get isOn() {
    const run = this.#runs.at(-1);
    return run !== undefined && !run.end && this.#clocks.now() < (this.#lostAt ?? Number.POSITIVE_INFINITY) + PATIENCE;
  }

  hear(message) {
    const { topic } = message;
    if (topic === "tibber_prices/status") this.#online = message.payload === "online";
    else if (topic === this.#topic) this.#message = message.payload;
    else return;
    this.#follow();
  }

  loseBroker() {
    this.#online = false;
    this.#message = undefined;
    this.#follow();
  }

  get runs() {
    const end = Math.min(this.#clocks.now(), (this.#lostAt ?? Number.POSITIVE_INFINITY) + PATIENCE);
    return this.#runs.map((run) => ({ end, ...run }));
  }

  minutesIn(span) {
    return minutesOf(this.runs, span);
  }

  /** Whether the schedule itself ended a run in `span`, at the time that it had announced. */
  finishedIn({ start, end }) {
    return this.#runs.some((run) => run.finished && start < run.end && run.end <= end);
  }

  /** What no schedule could have prevented. */
  overrunIn(span) {
    return minutesOf(this.#overruns, span);
  }

  /** When the schedule came back for good within `window`. */
  backIn(window) {
    const outages = [...this.#outages, { start: this.#lostAt, end: window.end }];
    const last = outages.findLast(({ start }) => start < window.end);
    return Math.min(window.end, Math.max(window.start, last.end));
  }

  #follow() {
    const now = this.#clocks.now();
    const { state, available, valid_until, attributes } = this.#message ?? {};
    if (!(this.#online && available && Date.parse(valid_until) > this.#clocks.hostNow())) {
      this.#lostAt ??= now;
      return;
    }
    const run = this.#runs.at(-1);
    if (this.#lostAt !== undefined) {
      const end = Math.min(now, this.#lostAt + PATIENCE);
      if (run && !run.end) this.#overruns.push({ start: this.#announcedEnd, end });
      if (run && !run.end && end < now) run.end = end;
      this.#outages.push({ start: this.#lostAt, end: now });
      this.#lostAt = undefined;
    }
    const isOn = run !== undefined && !run.end;
    if (state !== "ON") {
      if (isOn) Object.assign(run, { end: now, finished: now >= this.#announcedEnd });
      return;
    }
    this.#announcedEnd = attributes.runs.map(({ end }) => Date.parse(end)).find((end) => end > now);
    if (isOn) return;
    this.#runs.push({ start: now });
    this.onStart();
  }
}

const minutesOf = (spans, within) =>
  spans.reduce(
    (total, { start, end }) => total + (Math.max(0, Math.min(end, within.end) - Math.max(start, within.start)) || 0),
    0,
  ) / MINUTE;
