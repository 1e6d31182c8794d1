// Lets `npm test` and `npm run demo` work on a fresh clone: installs what is missing, then builds.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const { dependencies, devDependencies } = read("package.json");
const installed = ([name, version]) => {
  const file = `node_modules/${name}/package.json`;
  return existsSync(file) && read(file).version === version;
};

if (!Object.entries({ ...dependencies, ...devDependencies }).every(installed)) {
  execSync("npm ci --include=dev --ignore-scripts", { stdio: ["ignore", 2, 2] });
}
await import("./build.js");
