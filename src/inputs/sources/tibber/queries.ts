const PRICE = "startsAt total energy tax level currency";
const HISTORY = `priceInfoRange(resolution: QUARTER_HOURLY, first: $count, after: $cursor) { nodes { ${PRICE} } }`;
const days = (resolution: string) =>
  `priceInfo(resolution: ${resolution}) { today { ${PRICE} } tomorrow { ${PRICE} } }`;

const DETAILS = `type size mainFuseSize numberOfResidents primaryHeatingSource hasVentilationSystem
  meteringPointData {
    gridCompany gridAreaCode priceAreaCode consumptionEan productionEan energyTaxType vatType estimatedAnnualConsumption
  }
  currentSubscription { status } features { realTimeConsumptionEnabled }`;

const RANGE_VARIABLES = "$count: Int!, $cursor: String!";
const ofOne = (fields: string) => `{ viewer { home(id: $homeId) { id currentSubscription { ${fields} } } } }`;
const ofAll = (fields: string) => `{ viewer { homes { id currentSubscription { ${fields} } } } }`;

/**
 * Every text that is ever sent. Ids and times travel as variables. History is slower and fails more often than today
 * and tomorrow, so no query asks for both.
 */
export const QUERIES = {
  account: "query Account { viewer { homes { id timeZone appNickname } } }",
  accountWithDetails: `query Account { viewer { homes { id timeZone appNickname ${DETAILS} } } }`,
  prices: `query Prices($homeId: ID!) ${ofOne(days("QUARTER_HOURLY"))}`,
  pricesOfAll: `query Prices ${ofAll(days("QUARTER_HOURLY"))}`,
  hourly: `query HourlyPrices($homeId: ID!) ${ofOne(days("HOURLY"))}`,
  hourlyOfAll: `query HourlyPrices ${ofAll(days("HOURLY"))}`,
  history: `query History($homeId: ID!, ${RANGE_VARIABLES}) ${ofOne(HISTORY)}`,
  historyOfAll: `query History(${RANGE_VARIABLES}) ${ofAll(HISTORY)}`,
};
