import { mean } from "../src/core/prices/statistics.ts";
import { DAY_MS, MINUTE_MS, QUARTER_MS } from "../src/core/time/time.ts";
import { at } from "../test/support/homes.ts";
import { lacks, STACK } from "../test/system/support/parts.ts";
import { lastAttributesId } from "../test/system/support/recorder.ts";
import { startStack } from "../test/system/support/stack.ts";
import { report } from "./measure.ts";
import { MEASURED_DAY, measuredHome } from "./measured-home.ts";

const FROM = at(`${MEASURED_DAY}T14:15`);

async function recordDay(attributes: "full" | "lean"): Promise<void> {
  const stack = await startStack({
    now: FROM - 5 * MINUTE_MS,
    homes: [measuredHome()],
    options: { display: { attributes } },
  });
  const { homeAssistant } = stack;
  const one = async (sql: string) => Number(Object.values((await homeAssistant.query(sql))[0])[0]);
  const size = () => one("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");

  const firstId = await lastAttributesId(stack);
  const before = await size();
  for (let time = FROM; time < FROM + DAY_MS; time += MINUTE_MS) await stack.jumpTo(time);
  await lastAttributesId(stack);
  const grown = (await size()) - before;
  const quarters = await homeAssistant.query(`
    SELECT CAST(first / ${QUARTER_MS / 1000} AS INTEGER) AS quarter, sum(length(CAST(shared_attrs AS BLOB))) AS bytes
    FROM state_attributes JOIN (
      SELECT attributes_id, min(last_updated_ts) AS first FROM states JOIN states_meta USING (metadata_id)
      WHERE states_meta.entity_id GLOB '*.flat_*' GROUP BY attributes_id
    ) USING (attributes_id) WHERE attributes_id > ${firstId} GROUP BY quarter`);
  await stack.close();

  const kilobytes = Array.from(
    { length: DAY_MS / QUARTER_MS },
    (_, index) => (quarters.find(({ quarter }) => quarter === FROM / QUARTER_MS + index)?.bytes ?? 0) / 1000,
  );
  const lean = attributes === "lean";
  report(`${attributes}: the database's growth in a day`, grown / 1e6, "MB", lean ? 1.2 : undefined);
  report(`${attributes}: new attributes in a quarter-hour, mean`, mean(kilobytes), "KB", lean ? 7 : undefined);
  report(`${attributes}: the same, median and range`, kilobytes, "KB");
  report(`${attributes}: quarter-hours with more than 7 KB`, kilobytes.filter((each) => each > 7).length, "of 96");
}

/** Steps real Home Assistant through a day by the minute, with default entities. Takes a quarter of an hour. */
export async function recorder(): Promise<void> {
  if (lacks(...STACK)) return;
  await Promise.all([recordDay("lean"), recordDay("full")]);
}
