import { beforeAll, expect, it } from "vitest";
import { TOMORROW, using } from "../house.ts";

export const PARTS = [{ config: { counter: { messages: { name: "Messages" } } } }];

export function tell(house) {
  const count = () => house.ha.state("counter.messages");
  const send = [{ action: "counter.increment", target: { entity_id: "counter.messages" } }];

  beforeAll(() =>
    house.automate([
      using("notify_tomorrow", "shown", TOMORROW),
      using("notify_tomorrow", "sent", { ...TOMORROW, send }),
    ]),
  );

  it("tells tomorrow's prices when they come", async () => {
    await house.tick();
    expect(await count()).toBe("0");
    await house.jumpTo("13:45");
    await house.becomes("counter.messages", "1");
    await house.settled();
    const { state, attributes } = await house.ha.entity(TOMORROW.lowest);
    const messages = await house.messages();
    expect(messages).toEqual([expect.stringMatching(/^Electricity tomorrow: [\d.]+ ct\/kWh on average/)]);
    expect(messages[0]).toContain(`${Number(state).toFixed(1)} ct/kWh at ${attributes.timestamp.slice(11, 16)}`);
  });

  it("sends nothing at midnight, before the sensors have turned the day", async () => {
    await house.goTo("23:59");
    process.kill(house.addOn.pid(), "SIGSTOP");
    house.clock.set("2026-01-13T00:00");
    await house.tick().finally(() => process.kill(house.addOn.pid(), "SIGCONT"));
    await house.goTo("2026-01-13T00:01");
    expect(await count()).toBe("1");
  });

  it("tells them again on the next day", async () => {
    await house.goToEvening("2026-01-13T14:00");
    expect(await count()).toBe("2");
  });
}
