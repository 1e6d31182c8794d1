export type Cancel = () => void;

/** The only way to the time, so that tests can set it. */
export interface Clock {
  /** The wall clock, in epoch milliseconds. It may jump either way. */
  now(): number;
  /** Milliseconds from an arbitrary origin. It never jumps. */
  elapsed(): number;
  after(delayMs: number, callback: () => void): Cancel;
}

/** A clock whose owner also keeps track of background work. */
export interface Timers extends Clock {
  /** Asks for a new cycle as soon as possible. */
  wake(): void;
  /** Keeps track of a task, and logs its failure instead of crashing. */
  watch(task: Promise<unknown>): void;
  /** Watches a task, and wakes when it ends. */
  run(task: Promise<unknown>): void;
}

/** The host's clock, or one that runs on from `startAt`. */
export function systemClock(startAt?: number): Clock {
  const shift = startAt === undefined ? 0 : startAt - Date.now();
  return {
    now: () => Date.now() + shift,
    elapsed: () => performance.now(),
    after(delayMs, callback) {
      const timer = setTimeout(callback, delayMs);
      return () => clearTimeout(timer);
    },
  };
}

export const pause = (clock: Clock, delayMs: number): Promise<void> =>
  new Promise((resolve) => clock.after(delayMs, resolve));

/** Waits for `task`, but no longer than `limitMs`. */
export function atMost(clock: Clock, limitMs: number, task: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = clock.after(limitMs, resolve);
    const done = () => {
      cancel();
      resolve();
    };
    task.then(done, done);
  });
}

/** Counts events. Each call gives its event's number, from 1, in a window that begins with the first. */
export function tally(clock: Clock, windowMs: number): () => number {
  let window = { start: Number.NEGATIVE_INFINITY, count: 0 };
  return () => {
    if (clock.elapsed() - window.start >= windowMs) window = { start: clock.elapsed(), count: 0 };
    return ++window.count;
  };
}
