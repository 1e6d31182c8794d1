// Follows the Dockerfile without Docker: each stage is a folder, and commands run on this machine's own tools.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync } from "node:fs";
import { delimiter, dirname, join, posix } from "node:path";
import { promisify } from "node:util";
import { ROOT, readText } from "../../packaging/repository.ts";

/** Without what `npm run` has set, which would tie a command to this checkout. */
export const PLAIN_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|NODE_ENV|NODE_PATH)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

/** Resolves with what the command printed. */
export const shell = async (command, cwd, env = PLAIN_ENV) =>
  (await promisify(execFile)("sh", ["-c", command], { cwd, env })).stdout.trim();

const linesOf = (file) =>
  readText(file)
    .replaceAll("\\\n", "")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"));

/** Knows only the form that we use: leave out everything, then name what comes along. */
function copyContext(to) {
  const [first, ...exceptions] = linesOf(".dockerignore");
  if (first !== "*" || !exceptions.every((line) => /^![\w.-]+$/.test(line))) throw new Error("Unknown .dockerignore");
  for (const name of readdirSync(ROOT).filter((name) => exceptions.includes(`!${name}`))) {
    cpSync(join(ROOT, name), join(to, name), { recursive: true });
  }
}

/** The folder of a `node` of that major version, from the npm package of that name. */
async function fetchNode(version, folder) {
  mkdirSync(folder);
  await shell(`npm install --prefix . --no-audit --no-fund node@${version}`, folder);
  return join(folder, "node_modules/node/bin");
}

/** Resolves with the last stage: `{ root, nodeFolder, env, ENTRYPOINT, CMD, healthCheck }`. */
export async function buildImage(folder) {
  const context = join(folder, "context");
  copyContext(context);
  const stages = new Map();
  const nodeFolders = {};
  let stage;
  const inStage = (path) => join(stage.root, posix.resolve(stage.workdir, path));

  const INSTRUCTIONS = {
    async FROM(text) {
      const [, version, name = "last"] = /^node:(\d+)-alpine(?: AS (\w+))?$/.exec(text);
      nodeFolders[version] ??= await fetchNode(version, join(folder, `node-${version}`));
      stage = { root: join(folder, name), workdir: "/", env: {}, nodeFolder: nodeFolders[version] };
      stages.set(name, stage);
    },
    WORKDIR(path) {
      mkdirSync(inStage(path), { recursive: true });
      stage.workdir = path;
    },
    COPY(text) {
      const [, from, paths] = /^(?:--from=(\w+) )?(.*)/.exec(text);
      const sources = paths.split(" ");
      const target = sources.pop();
      for (const source of sources) {
        const to = inStage(target.endsWith("/") ? target + posix.basename(source) : target);
        mkdirSync(dirname(to), { recursive: true });
        cpSync(join(from ? stages.get(from).root : context, source), to, { recursive: true });
      }
    },
    RUN: (command) =>
      shell(command, inStage("."), { ...PLAIN_ENV, PATH: stage.nodeFolder + delimiter + PLAIN_ENV.PATH }),
    ENV: (text) => Object.assign(stage.env, Object.fromEntries([/^(\w+)=(.*)/.exec(text).slice(1)])),
    HEALTHCHECK: (text) => Object.assign(stage, { healthCheck: text.split(" CMD ")[1] }),
    ENTRYPOINT: (text) => Object.assign(stage, { ENTRYPOINT: JSON.parse(text) }),
    CMD: (text) => Object.assign(stage, { CMD: JSON.parse(text) }),
  };
  for (const line of linesOf("Dockerfile")) {
    const [, instruction, text] = /^(\w+) (.*)/.exec(line);
    await INSTRUCTIONS[instruction](text);
  }
  return stage;
}
