// The bundle as a process, with Mosquitto, against what disks, networks and other processes do to it.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, watch, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { describe, it } from "vitest";
import { LOOPBACK, listen } from "../../src/base/listen.ts";
import { lacks } from "./support/parts.ts";
import { startRig } from "./support/rig.ts";

const PRICES_FILE = "prices-home-1.json";

/** A 1 MiB file system at `folder`, until the test ends. False where we may not mount one. */
function mountSmallDisk({ onTestFinished }, folder) {
  try {
    execFileSync("mount", ["-t", "tmpfs", "-o", "size=1m", "tmpfs", folder], { stdio: "pipe" });
  } catch {
    return false;
  }
  onTestFinished(() => execFileSync("umount", ["--lazy", folder]));
  return true;
}

/** Passes connections on to `port`. After `freeze`, those that are open neither carry anything nor close. */
async function startRelay({ onTestFinished }, port) {
  const sockets = [];
  const server = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const socket of [near, far]) sockets.push(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const freeze = () => {
    for (const socket of sockets) socket.unpipe().pause();
  };
  return { url: `mqtt://127.0.0.1:${await listen(server, 0, LOOPBACK)}`, freeze };
}

/** Resolves with the number of kills that left a draft behind. */
async function killDuringWrites(test, kills) {
  const { expect } = test;
  const { addOn, tibber, client, online, state } = await startRig(test, { driftingPrices: true });
  await online();
  const read = (file) => JSON.parse(readFileSync(join(addOn.dataFolder, file), "utf8")).data;
  const { length } = read(PRICES_FILE).rows;
  let interrupted = 0;
  for (let round = 0; round < kills; round++) {
    // Each refresh brings other prices, so each is written.
    const draft = join(addOn.dataFolder, `${PRICES_FILE}.tmp`);
    rmSync(draft, { force: true });
    const watcher = watch(addOn.dataFolder);
    const writing = once(watcher, "change");
    const asking = setInterval(() => client.publish("tibber_prices/request/refresh_prices", ""), 20);
    await writing;
    await addOn.stop("SIGKILL");
    clearInterval(asking);
    watcher.close();
    if (readdirSync(addOn.dataFolder).includes(`${PRICES_FILE}.tmp`)) interrupted++;
    expect(read(PRICES_FILE).rows.length).toBeGreaterThanOrEqual(length);
    if (round >= kills - 1) tibber.setup.intercept = () => ({ status: 504, body: "" });
    addOn.start();
  }
  await online();
  expect(state("current_interval_price").available).toBe(true);
  expect(addOn.log()).not.toMatch(/Data folder/);
  return interrupted;
}

// Side by side, since one test waits a minute and a half for a keep-alive.
describe.skipIf(lacks("mosquitto", "openssl")).concurrent("the add-on as a process", () => {
  it("loses nothing when it is killed during writes", { timeout: 1_800_000 }, async (test) => {
    const { expect } = test;
    const kills = Number(process.env.TIBBER_PRICES_KILLS ?? 200);
    // Starting takes most of the time, so two add-ons share the kills.
    const [one, other] = await Promise.all([killDuringWrites(test, kills / 2), killDuringWrites(test, kills / 2)]);
    console.log(`${one + other} of ${kills} kills came between opening the draft and renaming it`);
    expect(one + other).toBeGreaterThan(0);
  });

  it("works on from memory on a full disk and a read-only one, and keeps what was stored", async (test) => {
    const { expect } = test;
    const { addOn, online, state, request } = await startRig(test, { driftingPrices: true });
    await addOn.stop();
    rmSync(addOn.dataFolder, { recursive: true, force: true });
    mkdirSync(addOn.dataFolder);
    if (!mountSmallDisk(test, addOn.dataFolder)) test.skip("mounting a tmpfs needs root");
    addOn.start();
    await online();
    const stored = () => readFileSync(join(addOn.dataFolder, PRICES_FILE), "utf8");
    const before = { text: stored(), price: state("current_interval_price").state };

    expect(() => writeFileSync(join(addOn.dataFolder, "filler"), Buffer.alloc(2 ** 21))).toThrow("ENOSPC");
    await request("refresh_prices");
    await expect.poll(() => state("problem").attributes.problems).toEqual(["store_failed"]);
    expect(state("current_interval_price").state).not.toBe(before.price);
    expect(addOn.log()).toMatch(/prices-home-1.json cannot be written \(ENOSPC/);

    await addOn.stop();
    execFileSync("mount", ["-o", "remount,ro", addOn.dataFolder]);
    addOn.start();
    await expect.poll(() => state("current_interval_price").state).toBe(before.price);
    await online();
    await request("refresh_prices");
    await expect.poll(addOn.log).toMatch(/cannot be written \(EROFS/);
    expect([await addOn.stop(), stored()]).toEqual([0, before.text]);
  });

  it("sets a truncated and a foreign file aside, leaves a newer one, and is back with the same ids", async (test) => {
    const { expect } = test;
    const { addOn, online, offline, state } = await startRig(test);
    await online();
    await addOn.stop();
    await offline();
    const file = (name) => join(addOn.dataFolder, name);
    const newer = '{"format":"tibber-prices","version":99,"data":{}}';
    truncateSync(file(PRICES_FILE), 1000);
    writeFileSync(file("homes.json"), "SQLite format 3");
    writeFileSync(file("accounts.json"), newer);
    addOn.start();
    await online();
    await expect.poll(() => state("problem").attributes.problems).toEqual(["store_failed", "file_set_aside"]);
    expect(state("current_interval_price").available).toBe(true);
    expect(readFileSync(file(`${PRICES_FILE}.unreadable`))).toHaveLength(1000);
    expect(["homes.json.unreadable", "accounts.json"].map((name) => readFileSync(file(name), "utf8"))).toEqual([
      "SQLite format 3",
      newer,
    ]);
    expect(addOn.log()).toMatch(/accounts.json was written by a newer version/);
  });

  it("names wrong broker credentials, stays up, and stops at once", async (test) => {
    const { expect } = test;
    const login = { username: "prices", password: "right-password" };
    const { addOn, broker, online } = await startRig(test, {
      mosquitto: { login },
      mqtt: () => ({ password: "wrong-password" }),
    });
    await expect.poll(addOn.log).toMatch(/refused the user name or password/);
    expect(await addOn.stop()).toBe(0);
    addOn.start({ mqtt: { url: broker.url, ...login } });
    await online();
    expect(addOn.log()).not.toMatch(/-password/);
  });

  it("trusts a TLS broker only through the user's CA", async (test) => {
    const { expect } = test;
    const { addOn, broker, online } = await startRig(test, {
      mosquitto: { tls: true },
      mqtt: ({ tlsUrl }) => ({ url: tlsUrl }),
    });
    await expect.poll(addOn.log).toMatch(/Cannot reach the MQTT broker at mqtts:.*self.signed certificate/);
    await addOn.restart({ mqtt: { url: broker.tlsUrl, ca_file: broker.caFile } });
    await online();
  });

  it("replaces a connection that hangs without closing, and can be stopped on one", async (test) => {
    const { expect } = test;
    let relay;
    const mqtt = async ({ port }) => {
      relay = await startRelay(test, port);
      return { url: relay.url };
    };
    const { addOn, online, request } = await startRig(test, { mqtt });
    await online();
    relay.freeze();
    await expect
      .poll(addOn.log, { timeout: 130_000 })
      .toMatch(/Lost the MQTT broker.*Keepalive timeout.*Connected to/s);
    await online();
    expect((await request("get_chartdata")).ok).toBe(true);
    relay.freeze();
    expect(await addOn.stop()).toBe(0);
  });

  it("names a second instance on its base topic, and stays online when that one goes", async (test) => {
    const { expect } = test;
    const { addOn, broker, online, request, startAnother } = await startRig(test);
    await online();
    const twin = startAnother();
    for (const each of [addOn, twin])
      await expect.poll(each.log).toMatch(/Another instance is running on the base topic/);
    await twin.stop("SIGKILL");
    await request("get_chartdata");
    await online();
    expect(addOn.log().match(/Connected to/g)).toHaveLength(1);
    expect(broker.log()).not.toMatch(/already connected/);
  });
});
