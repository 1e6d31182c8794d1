// Sums up a folder of Vitest reports (<step>.json) and markers of failed steps (<step>.failed).
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";

const folder = process.argv[2];
const files = readdirSync(folder).map((file) => parse(file));
const stepsWith = (extension) => files.filter(({ ext }) => ext === extension).map(({ name }) => name);
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = stepsWith(".failed");
const uncounted = new Set(failedSteps);

for (const step of stepsWith(".json")) {
  for (const { status, assertionResults } of JSON.parse(readFileSync(join(folder, `${step}.json`))).testResults) {
    const outcomes = assertionResults.map((test) => (test.status in total ? test.status : "skipped"));
    // A file that does not load, or whose set-up throws, fails without a failed test.
    if (status === "failed" && !outcomes.includes("failed")) outcomes.push("failed");
    if (status === "failed") uncounted.delete(step);
    for (const outcome of outcomes) total[outcome]++;
  }
}
total.failed += uncounted.size;

if (failedSteps.length > 0) console.log(`\nFailed steps: ${failedSteps.join(", ")}`);
console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
process.exitCode = total.failed > 0 ? 1 : 0;
