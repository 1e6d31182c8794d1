import { startStandInTibber } from "../../../src/cli/demo/stand-in-tibber.ts";
import { syntheticPrices } from "../../../src/cli/demo/synthetic-prices.ts";
import { BERLIN } from "../../support/homes.ts";
import { FLAT, TOKEN } from "../../support/service.ts";
import { startAddOn } from "./add-on.ts";
import { startMosquitto } from "./mosquitto.ts";

/**
 * The add-on, Mosquitto and a stand-in Tibber on the real clock, without Home Assistant, until the test ends whose
 * context is given. `mqtt(broker)` adds to the add-on's broker options.
 * With `driftingPrices`, each answer has other prices.
 */
export async function startRig(
  { expect, onTestFinished },
  { mosquitto, mqtt = () => ({}), driftingPrices = false } = {},
) {
  const keep = (part) => {
    onTestFinished(() => part.close());
    return part;
  };
  const broker = keep(await startMosquitto(mosquitto));
  const drift = () => (driftingPrices ? tibber.requests.length / 1000 : 0);
  const prices = (span) => syntheticPrices(span, BERLIN).map((price) => ({ ...price, total: price.total + drift() }));
  const tibber = keep(
    await startStandInTibber({ now: Date.now, accounts: [{ token: TOKEN, homes: [{ ...FLAT, prices }] }] }),
  );
  const topics = await broker.watch("tibber_prices/#");
  const client = await broker.connect();
  const options = { access_token: TOKEN, mqtt: { url: broker.url, ...broker.login, ...(await mqtt(broker)) } };
  const startAnother = () => keep(startAddOn({ options, env: { TIBBER_API_URL: tibber.url } }));
  const read = (topic) => JSON.parse(topics.get(`tibber_prices/${topic}`) ?? "null");
  const state = (key) => read(`homes/flat/${key}`);
  const status = () => topics.get("tibber_prices/status");
  let requests = 0;

  return {
    broker,
    tibber,
    client,
    state,
    startAnother,
    addOn: startAnother(),
    online: () => expect.poll(() => [status(), state("current_interval_price")?.available]).toEqual(["online", true]),
    offline: () => expect.poll(status).toBe("offline"),
    async request(action) {
      const request_id = ++requests;
      await client.publishAsync(`tibber_prices/request/${action}`, JSON.stringify({ request_id }), { qos: 1 });
      await expect.poll(() => read(`response/${action}`)?.request_id).toBe(request_id);
      return read(`response/${action}`);
    },
  };
}
