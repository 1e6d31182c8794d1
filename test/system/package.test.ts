import { cpSync, existsSync, mkdirSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { connectAsync } from "mqtt";
import { fetch } from "undici";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startStandInTibber } from "../../src/cli/demo/stand-in-tibber.ts";
import { ROOT, repositoryFiles } from "../packaging/repository.ts";
import { readAddOnYaml } from "../support/add-on-form.ts";
import { freePort } from "../support/ports.ts";
import { startSupervisor } from "../support/supervisor.ts";
import { brokenInManual } from "../web/manual-links.ts";
import { buildImage, PLAIN_ENV, shell } from "./support/image.ts";
import { startMosquitto } from "./support/mosquitto.ts";
import { lacks } from "./support/parts.ts";
import { launch, makeFolder, removeFolder, writeFiles } from "./support/processes.ts";
import { FLAT, TOKEN } from "./support/stack.ts";

function scratch() {
  const folder = makeFolder("package");
  onTestFinished(() => removeFolder(folder));
  return folder;
}

function start(program, args, env) {
  const running = launch(program, args, env);
  onTestFinished(() => running.stop("SIGKILL"));
  return running;
}

async function expectPage(url) {
  const page = await fetch(url);
  expect(page.status).toBe(200);
  const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())[1];
  expect((await fetch(new URL(script, url))).headers.get("content-type")).toContain("javascript");
  expect(await brokenInManual(url)).toEqual([]);
}

describe("installed outside the checkout", () => {
  function copyOfSources() {
    const folder = scratch();
    for (const path of repositoryFiles()) cpSync(join(ROOT, path), join(folder, path));
    return folder;
  }

  async function expectDemo(command) {
    const demo = start(command, ["demo", "--port", "0"], { PATH: PLAIN_ENV.PATH });
    const printed = (what) => demo.until(what, () => new RegExp(`^${what}: (\\S+)\n`, "m").exec(demo.output())?.[1]);
    const client = await connectAsync(await printed("MQTT broker"));
    onTestFinished(() => client.endAsync(true));
    const messages = new Map();
    await client.on("message", (topic, payload) => messages.set(topic, String(payload))).subscribeAsync("#");
    const read = (topic) => JSON.parse(messages.get(topic) ?? "{}");

    await expect.poll(() => read("tibber_prices/homes/demo/current_interval_price").state).toBeTypeOf("number");
    await expect
      .poll(() => read("homeassistant/sensor/tibber_prices_demo/current_interval_price/config").default_entity_id)
      .toBe("sensor.demo_current_electricity_price");
    await expectPage(await printed("Web page"));
    expect(await demo.stop()).toBe(0);
  }

  it("from npm pack, the demo publishes entities and serves the page", async () => {
    const [sources, prefix] = [copyOfSources(), scratch()];
    await shell(`npm ci && npm pack && npm install --global --prefix '${prefix}' ./tibber-prices-*.tgz`, sources);
    removeFolder(sources);
    expect(existsSync(join(prefix, "lib/node_modules/tibber-prices/addon/packages/tibber_prices.yaml"))).toBe(true);
    await expectDemo(join(prefix, "bin/tibber-prices"));
  }, 600_000);

  it("from a git URL, it does so too", async () => {
    const [sources, project] = [copyOfSources(), scratch()];
    await shell("git init && git add . && git -c user.name=test -c user.email=test@localhost commit -m All", sources);
    writeFiles(project, { "package.json": {} });
    await shell(`npm install 'git+file://${sources}'`, project);
    removeFolder(sources);
    await expectDemo(join(project, "node_modules/.bin/tibber-prices"));
  }, 600_000);
});

describe.skipIf(lacks("mosquitto"))("what the Dockerfile's steps make", () => {
  let folder;
  let image;
  beforeAll(async () => {
    folder = makeFolder("image");
    image = await buildImage(folder);
  });
  afterAll(() => removeFolder(folder));

  /** Starts a copy of the image with `files` in it. Each absolute path is moved into that copy. */
  function runImage({ command = image.CMD, files, env }) {
    const root = scratch();
    cpSync(image.root, root, { recursive: true });
    mkdirSync(join(root, "dev/shm"), { recursive: true });
    writeFiles(root, files);
    const moved = (text) => (text.startsWith("/") ? join(root, text) : text);
    const own = Object.fromEntries(Object.entries(image.env).map(([name, value]) => [name, moved(value)]));
    const [program, ...args] = [...image.ENTRYPOINT, ...command].map(moved);
    const healthy = () =>
      shell(image.healthCheck, root, { PATH: PLAIN_ENV.PATH, ...own }).then(
        () => true,
        () => false,
      );
    return { ...start(join(image.nodeFolder, program), args, { ...own, ...env }), root, own, healthy };
  }

  it("is the bundle and its manual alone, on Node 24", async () => {
    const manual = readdirSync(join(ROOT, "dist/manual")).map((name) => `app/manual/${name}`);
    expect(readdirSync(image.root, { recursive: true }).sort()).toEqual(
      ["app", "app/main.mjs", "app/manual", ...manual].sort(),
    );
    expect(await shell("./node --version", image.nodeFolder)).toMatch(/^v24\./);
  });

  it("serves the compose example", async () => {
    const broker = await startMosquitto();
    const tibber = await startStandInTibber({ now: Date.now, accounts: [{ token: TOKEN, homes: [FLAT] }] });
    onTestFinished(() => Promise.all([broker.close(), tibber.close()]));
    const topics = await broker.watch("tibber_prices/#");
    const { command, volumes } = readAddOnYaml("compose/compose.yaml").services["tibber-prices"];
    const [[optionsFile, optionsPath], [, dataPath]] = volumes.map((volume) => volume.split(":"));
    const web = { host: "127.0.0.1", port: await freePort() };
    const container = runImage({
      command,
      files: { [optionsPath]: { ...readAddOnYaml(`compose/${optionsFile}`), web } },
      env: { TIBBER_TOKEN: TOKEN, MQTT_URL: broker.url, TIBBER_API_URL: tibber.url },
    });

    await container.until("a price is published", () => topics.has("tibber_prices/homes/flat/current_interval_price"));
    await expectPage(`http://${web.host}:${web.port}/`);
    expect(await container.healthy()).toBe(true);
    expect(readdirSync(join(container.root, dataPath))).toContain("homes.json");
    expect(await container.stop()).toBe(0);
    expect(container.output()).not.toMatch(/warn|error/i);
  });

  it("is healthy with no Tibber, no broker and no web page, and sick once the service hangs", async () => {
    const supervisor = await startSupervisor();
    const tibber = await startStandInTibber({
      now: Date.now,
      accounts: [],
      intercept: () => ({ status: 503, body: "" }),
    });
    onTestFinished(() => Promise.all([supervisor.close(), tibber.close()]));
    const container = runImage({
      // The service's own default for the options is the real /data, which cannot be moved.
      command: [...image.CMD, "--options", "/data/options.json"],
      files: {
        "data/options.json": { ...readAddOnYaml("config.yaml").options, access_token: TOKEN, web: { port: 0 } },
      },
      env: { ...supervisor.env, TIBBER_API_URL: tibber.url },
    });
    const logged = (text) => container.output().includes(text);
    await container.until("both are missed", () => logged("No MQTT broker") && logged("HTTP 503"));
    expect(await container.healthy()).toBe(true);

    process.kill(container.pid, "SIGSTOP");
    const fourMinutesAgo = new Date(Date.now() - 240_000);
    utimesSync(container.own.HEARTBEAT_FILE, fourMinutesAgo, fourMinutesAgo);
    expect(await container.healthy()).toBe(false);
    process.kill(container.pid, "SIGCONT");
    await container.until("it is healthy again", container.healthy);
  });
});
