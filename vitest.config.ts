import { defineConfig } from "vitest/config";

/** The files of one worker share their modules, since loading them anew for each takes longer than most tests do. */
const IN_PROCESS = {
  isolate: false,
  restoreMocks: true,
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 20_000, interval: 10 } },
};

export default defineConfig({
  test: {
    // No home lives in this zone, so any use of the host's zone shows up as a failure.
    env: { TZ: "America/Los_Angeles" },
    // By default one core is left out, which on a small machine is half of it.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/system/**", "test/soak/**"],
          ...IN_PROCESS,
        },
      },
      {
        extends: true,
        test: {
          name: "system",
          include: ["test/system/**/*.test.ts"],
          fileParallelism: false,
          maxConcurrency: 20,
          testTimeout: 180_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
      {
        extends: true,
        test: { name: "soak", include: ["test/soak/**/*.test.ts"], exclude: ["test/soak/year/**"], ...IN_PROCESS },
      },
      { extends: true, test: { name: "year", include: ["test/soak/year/*.test.ts"], testTimeout: 3_600_000 } },
    ],
  },
});
