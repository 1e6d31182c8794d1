// follow_schedule with devices that lose a command.
import { beforeEach, expect, it } from "vitest";
import { lossyDevice, plug } from "../devices.ts";
import { using } from "../house.ts";

const wish = plug("wish");
const [heater, fan] = ["lossy_heater", "lossy_fan"].map(lossyDevice);
export const PARTS = [wish, heater, fan];

export function tell(house) {
  const commands = async (device) => Number(await house.ha.state(device.commands));
  const running = async () => (await house.attributes("automation.lossy")).current;
  const rested = () => expect.poll(running).toBe(0);
  const follow = (input) =>
    house.automate([
      using("follow_schedule", "lossy", { sensor: wish.entity, devices: [heater.entity, fan.entity], ...input }),
    ]);

  beforeEach(async () => {
    await house.automate([]);
    await Promise.all([wish.back(house), heater.back(house), wish.set(house, "off")]);
    await house.turn([heater.relay, heater.deaf, fan.relay], "off");
    await house.ha.call("counter.reset", { entity_id: [heater.commands, fan.commands] });
  });

  it("repeats a lost command to start and to stop, but not for a device switched back by hand", async () => {
    await follow({ repeat_after: 0.5 });
    for (const [state, other] of [
      ["on", "off"],
      ["off", "on"],
    ]) {
      const before = await commands(heater);
      await house.turn(fan.relay, other);
      await house.turn(heater.deaf, "on");
      await wish.set(house, state);
      await house.becomes(fan.entity, state);
      await house.turn(fan.relay, other);
      await expect.poll(() => commands(heater)).toBeGreaterThan(before + 1);
      expect(await house.ha.state(heater.relay)).toBe(other);

      await house.turn(heater.deaf, "off");
      await house.becomes(heater.relay, state);
      await rested();
      expect(await house.ha.state(fan.relay)).toBe(other);
    }
    expect(await commands(fan)).toBe(2);
  });

  it.each([
    [0.01, 8],
    [0, 1],
  ])("with repeat_after %d, gives up after command %d", async (repeat_after, sent) => {
    await follow({ repeat_after });
    await house.turn(heater.deaf, "on");
    await wish.set(house, "on");
    await house.becomes(fan.relay, "on");
    await rested();
    expect(await commands(heater)).toBe(sent);
  });

  it("repeats it for a device that drops out instead of following", async () => {
    await follow({});
    await house.turn(heater.deaf, "on");
    await wish.set(house, "on");
    await house.becomes(heater.commands, "1");
    await heater.leave(house);
    await house.turn(heater.deaf, "off");
    await heater.back(house);
    await house.becomes(heater.relay, "on");
  });

  it("starts no device while the sensor is unavailable, and starts it when the sensor is back", async () => {
    await follow({ patience: { seconds: 0.1 } });
    await heater.leave(house);
    await wish.set(house, "on");
    await house.becomes(fan.relay, "on");
    await wish.leave(house);
    await house.becomes(fan.relay, "off");
    await heater.back(house);
    // One run waits for the sensor, and one still owes the start.
    await expect.poll(running).toBe(2);
    expect(await commands(heater)).toBe(0);
    await wish.back(house);
    await house.becomes(heater.relay, "on");
  });
}
