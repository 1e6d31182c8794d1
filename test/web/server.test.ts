import { once } from "node:events";
import { connect } from "node:net";
import { gunzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { buildAssets } from "../../scripts/assets.js";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { startWebServer } from "../../src/web/server.ts";
import { startSite, startSupervisedSite } from "./support.ts";

const statusOf = async (site, path, how) => (await site.ask(path, how)).status;

describe("the health route", () => {
  it("stays healthy while Tibber and the broker are away", async () => {
    const site = await startSite({ tibber: { intercept: () => ({ status: 503, body: "" }) } });
    await site.world.restartBroker({
      async meanwhile() {
        await site.world.pass(4 * MINUTE_MS);
        expect(await site.ask("health")).toMatchObject({ status: 200, json: { status: "ok" } });
      },
    });
  });

  it("fails once the cycles have stopped", async () => {
    const site = await startSite();
    site.world.service.scheduler.stop();
    await site.world.pass(4 * MINUTE_MS);
    expect(await statusOf(site, "health")).toBe(503);
  });
});

describe("under the Supervisor", () => {
  it("answers loopback's health check and nothing else of it", async () => {
    const site = await startSupervisedSite({ web: { ingressPeer: undefined } });
    const forwarded = { headers: { "x-forwarded-for": "172.30.32.2" } };
    expect(await statusOf(site, "health")).toBe(200);
    for (const path of ["", "api/state", "api/diagnostics", "api/install"]) {
      expect(await statusOf(site, path, forwarded), path).toBe(403);
    }
  });

  it("answers the ingress peer under whatever name Home Assistant has", async () => {
    const site = await startSupervisedSite();
    const headers = { host: "home.example:8123", origin: "https://home.example:8123" };
    expect(await site.state("", { headers })).toMatchObject({ supervised: true, home: { slug: "flat" } });
  });

  it("says so when Home Assistant cannot be asked what is installed", async () => {
    const site = await startSupervisedSite();
    site.supervisor.coreDown = true;
    expect(await site.ask("api/install")).toMatchObject({
      status: 424,
      json: { error: "Home Assistant does not answer" },
    });
  });
});

describe("a change whose sender cannot be checked", () => {
  it.each([
    ["ingress names no user", {}, /did not say who you are/],
    [
      "Home Assistant is away",
      { "x-remote-user-id": "owner" },
      /could not be checked \(Home Assistant does not answer/,
    ],
  ])("is refused with the reason when %s", async (_when, headers, reason) => {
    const site = await startSupervisedSite();
    site.supervisor.coreDown = true;
    const refusal = { status: 403, json: { error: expect.stringMatching(reason) } };
    const json = { values: { best_price_flex_override: 3 }, ids: [] };
    expect(await site.ask("api/overrides?home=flat", { json, headers })).toMatchObject(refusal);
    expect(await site.ask("api/install", { json, headers })).toMatchObject(refusal);
    expect((await site.state()).home.controls.filter(({ value, configured }) => value !== configured)).toEqual([]);
    expect(await statusOf(site, "api/preview?home=flat", { json, headers })).toBe(200);
  });
});

describe("without the Supervisor", () => {
  it("listens on loopback, and refuses foreign hosts and origins", async () => {
    const site = await startSite();
    const withHeaders = (headers) => statusOf(site, "api/state", { headers });
    expect(site.server.url).toBe(`http://127.0.0.1:${site.port}/`);
    for (const host of ["localhost:8099", "LOCALHOST", "[::1]:8099"])
      expect(await withHeaders({ host }), host).toBe(200);
    for (const host of ["other.example", "127.0.0.1.other.example", "192.0.2.1", "a b"]) {
      expect(await withHeaders({ host }), host).toBe(403);
    }
    expect(await withHeaders({ origin: `http://127.0.0.1:${site.port}` })).toBe(200);
    for (const origin of ["https://other.example", "http://127.0.0.1:1", "null"]) {
      expect(await withHeaders({ origin }), origin).toBe(403);
    }
  });

  it("takes any address as its host when told to listen on all, but still no foreign name", async () => {
    const site = await startSite({ options: { web: { host: "0.0.0.0" } } });
    expect(await statusOf(site, "api/state", { headers: { host: "192.0.2.1:8099" } })).toBe(200);
    expect(await statusOf(site, "api/state", { headers: { host: "other.example:8099" } })).toBe(403);
  });

  it("offers no install", async () => {
    expect(await statusOf(await startSite(), "api/install")).toBe(404);
  });
});

describe("the server", () => {
  it("is off at port 0", async () => {
    expect((await startSite({ options: { web: { port: 0 } } })).server).toBeUndefined();
  });

  it("warns of a busy port, or takes a free one if it may", async () => {
    const { world, server } = await startSite();
    const assets = { page: {}, blueprints: {} };
    expect(await startWebServer(world.service, { assets })).toBeUndefined();
    expect(world.logged(/^warn: The web page is off: .*EADDRINUSE.*web\.port/)).toHaveLength(1);
    expect(world.service.sharedNotices).toMatchObject([{ name: "page_off" }]);

    const second = await startWebServer(world.service, { assets, anyPort: true });
    onTestFinished(() => second.close());
    expect(second.url).not.toBe(server.url);
    expect((await fetch(`${second.url}health`)).status).toBe(200);
  });

  it("closes without waiting for a request that is half sent", async () => {
    const site = await startSite();
    const socket = connect(site.port, "127.0.0.1").on("error", () => {});
    const headers = "host: localhost\r\ncontent-type: application/json\r\ncontent-length: 99\r\nexpect: 100-continue";
    socket.write(`POST /api/preview?home=flat HTTP/1.1\r\n${headers}\r\n\r\n`);
    await once(socket, "data");
    await site.server.close();
    await expect.poll(() => socket.destroyed).toBe(true);
  });

  it("names what is wrong with a request", async () => {
    const site = await startSite();
    const typed = { "content-type": "application/json" };
    const answers = [
      [{ body: "values=1", headers: { "content-type": "text/plain" } }, 415, /application\/json/],
      [{ body: "{", headers: typed }, 400, /not valid JSON/],
      [{ json: null }, 400, /an object with values/],
      [{ json: { values: { padding: "x".repeat(20_000) } } }, 413, /larger than 16 KiB/],
    ];
    for (const [how, status, cause] of answers) {
      const answer = await site.ask("api/overrides?home=flat", how);
      expect(answer).toMatchObject({ status, json: { error: expect.stringMatching(cause) } });
    }
    expect((await site.ask("api/card?home=shed")).json.error).toBe('There is no home "shed"');
    expect(await statusOf(site, "../package.json")).toBe(404);
  });

  it("serves the page packed or plain, with a policy that allows only its own origin", async () => {
    const site = await startSite({ web: { assets: await buildAssets() } });
    const plain = await site.ask("");
    const packed = await site.ask("", { headers: { "accept-encoding": "gzip, br" } });
    expect(plain.bytes.toString()).toContain('<meta charset="utf-8">');
    expect(gunzipSync(packed.bytes)).toEqual(plain.bytes);
    expect(packed.headers["content-security-policy"]).toMatch(/^default-src 'none';.*frame-ancestors 'self'$/);
    expect((await site.ask("page.js")).headers["content-type"]).toMatch(/^text\/javascript/);
  });
});
