import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // No home lives in this zone, so any use of the host's zone shows up as a failure.
    env: { TZ: "America/Los_Angeles" },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/system/**", "test/soak/**"],
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000, interval: 10 } },
        },
      },
      {
        extends: true,
        test: {
          name: "system",
          include: ["test/system/**/*.test.ts"],
          fileParallelism: false,
          testTimeout: 180_000,
          hookTimeout: 900_000,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
      { extends: true, test: { name: "soak", include: ["test/soak/**/*.test.ts"], testTimeout: 3_600_000 } },
    ],
  },
});
