import { once } from "node:events";
import { createServer } from "node:http";
import { mirror } from "../devices.ts";
import { TOMORROW } from "../house.ts";
import { NEVER } from "./afternoon.ts";

// A sign is the number of messages so far; `?` is one that lacks a figure.
const AT_ONCE = "..1111111";
const ON_RETURN = ".....1111";
const WITH_A_GAP = "...??????";

const inboxes = new Map();
const unreachable = new Set();

/** The service behind all phones. */
export async function startPhones() {
  const server = createServer(({ url }, response) => {
    const { id, message } = Object.fromEntries(new URLSearchParams(url.slice(1)));
    if (unreachable.has(id)) return response.destroy();
    inboxes.set(id, [...(inboxes.get(id) ?? []), message]);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/?id={{ id }}&message={{ message | urlencode }}`;
  return { config: { rest_command: { phone: { url } } }, close: () => server.close() };
}

const priceSensor = {
  missing: WITH_A_GAP,
  late: WITH_A_GAP,
  renamed: [WITH_A_GAP, /Not found: sensor/],
  restarting: AT_ONCE,
};
const leftInHomeAssistant = [NEVER, /^Electricity tomorrow: /];

export const notifyTomorrow = {
  name: "notify_tomorrow",
  build({ id, input, fault }) {
    const sensor = input in TOMORROW && mirror(`${id}_sensor`, TOMORROW[input]);
    const leave = () => unreachable.add(id);
    const back = () => unreachable.delete(id);
    const action = input === "device" && fault === "renamed" ? "rest_command.former_phone" : "rest_command.phone";
    return {
      parts: { device: { leave, back, rename() {}, restart: back }, ...(sensor && { [input]: sensor }) },
      input: {
        ...TOMORROW,
        ...(sensor && { [input]: sensor.entity }),
        send: [{ action, data: { id, message: "{{ message }}" } }],
      },
      "13:00": () => input === "device" && fault === "restarting" && leave(),
      sign() {
        const inbox = inboxes.get(id) ?? [];
        return inbox.length === 1 && inbox[0].includes("?") ? "?" : String(inbox.length || ".");
      },
    };
  },
  expected: {
    broker: { missing: NEVER, late: ON_RETURN, restarting: AT_ONCE },
    "add-on": { missing: NEVER, late: ON_RETURN, renamed: AT_ONCE, restarting: AT_ONCE },
    "Home Assistant": { missing: ".----1111", late: ".----1111", renamed: AT_ONCE, restarting: AT_ONCE },
    complete: { missing: NEVER, late: ON_RETURN, renamed: [NEVER, /Not found: binary_sensor/], restarting: AT_ONCE },
    average: priceSensor,
    lowest: priceSensor,
    highest: priceSensor,
    device: {
      missing: leftInHomeAssistant,
      late: leftInHomeAssistant,
      renamed: leftInHomeAssistant,
      restarting: leftInHomeAssistant,
    },
  },
};
