// What the action reference says of each action's response.
import { ACTIONS } from "../src/api/actions/catalogue.ts";
import { callAction } from "../src/api/actions/dispatch.ts";
import { SAMPLE_TIME, sampleHome } from "./sample-home.ts";

const listed = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");

const failsWith = (...reasons: string[]) =>
  `If the source fails, it has \`success: false\`, a \`message\` and a \`reason\`: ${listed(reasons)}.`;

/** Where keys alone say too little, or the action asks a price source, which the sample home has not. */
const WRITTEN: Readonly<Record<string, string>> = {
  get_price: `The response has \`home_id\`, \`start_time\`, \`end_time\`, \`interval_count\` and \`price_info\`: a row with
\`startsAt\`, \`total\`, \`energy\`, \`tax\` and \`level\` for each interval that overlaps the range. Prices are in € or kr,
without your own tariff. Old rows may be hourly, and unpublished ones are absent.
${failsWith("price_data_unavailable")}`,
  get_apexcharts_yaml: "The response is the card's configuration.",
  refresh_prices: `The response has \`home_id\`, \`prices_until\` and \`tomorrow_available\`.
${failsWith("rate_limited", "authentication_failed", "home_not_found", "price_data_unavailable", "api_unavailable")}`,
  refresh_user_data: `The response has \`homes\`, \`homes_count\` and \`last_updated\`.
${failsWith("authentication_failed", "api_unavailable")}`,
};

/** By action. The examples run in turn on one home, so that one may clear what an earlier one has set. */
export async function describeResponses(): Promise<Readonly<Record<string, string>>> {
  const directory = { homes: [sampleHome()], loading: false };
  const responses = { ...WRITTEN };
  for (const { name, example } of ACTIONS.filter(({ name }) => !(name in WRITTEN))) {
    const { result } = await callAction(name, example, directory, SAMPLE_TIME);
    responses[name] = `The response to this call has ${listed(Object.keys(result as object))}.`;
  }
  return responses;
}
