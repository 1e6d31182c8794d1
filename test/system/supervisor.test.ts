import { fetch } from "undici";
import { describe, expect, it, onTestFinished } from "vitest";
import { startStandInTibber } from "../../src/cli/demo/stand-in-tibber.ts";
import { readAddOnYaml } from "../support/add-on-form.ts";
import { startEnergyCharts } from "../support/energy-charts.ts";
import { freePort } from "../support/ports.ts";
import { startSupervisor } from "../support/supervisor.ts";
import { startAddOn } from "./support/add-on.ts";
import { startMosquitto } from "./support/mosquitto.ts";
import { lacks } from "./support/parts.ts";
import { FLAT, TOKEN } from "./support/stack.ts";

const { options: defaults } = readAddOnYaml("config.yaml");

function closing(part) {
  onTestFinished(() => part.close());
  return part;
}

/** The add-on with config.yaml's defaults and what the user has `entered`. */
async function install(entered, broker) {
  const tibber = closing(await startStandInTibber({ now: Date.now, accounts: [{ token: TOKEN, homes: [FLAT] }] }));
  const spot = closing(await startEnergyCharts({ now: Date.now }));
  const supervisor = closing(await startSupervisor({ broker }));
  const port = await freePort();
  const addOn = closing(
    startAddOn({
      options: { ...defaults, ...entered, web: { port } },
      env: { ...supervisor.env, TIBBER_API_URL: tibber.url, ENERGY_CHARTS_API_URL: spot.url },
    }),
  );
  const logs = (text) => addOn.until(`it logs "${text}"`, () => addOn.log().includes(text));
  return { addOn, supervisor, tibber, port, logs };
}

const brokerWith = async (password) => closing(await startMosquitto({ login: { username: "addons", password } }));

async function expectPrices(broker) {
  const topics = await broker.watch("tibber_prices/#");
  const price = () => JSON.parse(topics.get("tibber_prices/homes/flat/current_interval_price") ?? "{}").state;
  await expect.poll(price).toBeTypeOf("number");
  await expect.poll(() => topics.get("tibber_prices/status")).toBe("online");
}

describe.skipIf(lacks("mosquitto"))("under the Supervisor, with the defaults of config.yaml", () => {
  it("needs only a token, and stops cleanly", async () => {
    const broker = await brokerWith("first-password");
    const { addOn } = await install({ access_token: TOKEN }, broker);
    await expectPrices(broker);
    expect(addOn.log()).not.toMatch(/warn|error/i);
    expect(await addOn.stop()).toBe(0);
  });

  it("waits for a broker that comes late", async () => {
    const { supervisor, logs } = await install({ access_token: TOKEN });
    await logs("install and start the Mosquitto broker add-on");
    supervisor.broker = await brokerWith("first-password");
    await expectPrices(supervisor.broker);
  });

  it("follows changed credentials, and logs neither them nor a token", async () => {
    const first = await brokerWith("first-password");
    const { addOn, supervisor, logs } = await install({ access_token: TOKEN }, first);
    await expectPrices(first);

    // A reinstalled broker, of whose new password the Supervisor learns a moment later.
    const second = await brokerWith("second-password");
    supervisor.broker = { port: second.port, login: first.login };
    await first.stop();
    await logs("refused the user name or password");
    supervisor.broker = second;
    await expectPrices(second);
    for (const secret of ["first-password", "second-password", TOKEN, supervisor.token]) {
      expect(addOn.log()).not.toContain(secret);
    }
  });

  it("stays up without a token, says so, and asks Tibber nothing", async () => {
    const { tibber, port, logs } = await install({}, await brokerWith("first-password"));
    await logs("access_token: missing");
    await logs("Connected to the MQTT broker");
    expect((await fetch(`http://127.0.0.1:${port}/health`)).status).toBe(200);
    expect(tibber.requests).toEqual([]);
  });

  it("needs no token for a home without Tibber", async () => {
    const broker = await brokerWith("first-password");
    const { addOn } = await install({ spot_homes: [{ name: "Flat", bidding_zone: "DE-LU" }] }, broker);
    await expectPrices(broker);
    expect(addOn.log()).not.toContain("access_token");
  });

  it.skipIf(lacks("openssl", "faketime"))("prefers the user's own broker, trusted through a CA file", async () => {
    const own = closing(await startMosquitto({ tls: true }));
    const mqtt = { ...defaults.mqtt, url: own.tlsUrl, ca_file: own.caFile };
    const { supervisor } = await install({ access_token: TOKEN, mqtt }, await brokerWith("first-password"));
    await expectPrices(own);
    expect(supervisor.requests.map(({ path }) => path)).not.toContain("/services/mqtt");
  });
});
