import { buildSchema, GraphQLError, graphql } from "graphql";
import * as z from "zod";
import type { Price } from "../../core/prices/price.ts";
import { round } from "../../core/prices/rounding.ts";
import { slotsIn, totalsOf } from "../../core/prices/slot.ts";
import { mean } from "../../core/prices/statistics.ts";
import { dayAt, formatTime } from "../../core/time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS, type Span } from "../../core/time/time.ts";
import { publishedUntil } from "../../inputs/feeds/polling-policy.ts";
import { type LoopbackReply, serve } from "./loopback.ts";
import { syntheticPrices } from "./synthetic-prices.ts";

const MAX_PAGE = 672;

/** The part of Tibber's API that we use. */
const SCHEMA = `
  type Query { viewer: Viewer! }
  type Viewer { homes: [Home]!, home(id: ID!): Home! }
  type Home {
    id: ID!, timeZone: String!, appNickname: String, currentSubscription: Subscription
    type: String, size: Int, mainFuseSize: Int, numberOfResidents: Int, primaryHeatingSource: String
    hasVentilationSystem: Boolean, meteringPointData: Meter, features: Features
  }
  type Meter {
    gridCompany: String, gridAreaCode: String, priceAreaCode: String, consumptionEan: String, productionEan: String
    energyTaxType: String, vatType: String, estimatedAnnualConsumption: Int
  }
  type Features { realTimeConsumptionEnabled: Boolean }
  type Subscription {
    status: String
    priceInfo(resolution: Resolution = HOURLY): Days
    priceInfoRange(resolution: Resolution!, first: Int!, after: String!): Page
  }
  enum Resolution { HOURLY, QUARTER_HOURLY }
  type Days { today: [Price]!, tomorrow: [Price]! }
  type Page { nodes: [Price]! }
  type Price { startsAt: String, total: Float, energy: Float, tax: Float, level: String, currency: String! }
  schema { query: Query }`;

const DETAILS = {
  type: "APARTMENT",
  size: 80,
  mainFuseSize: 35,
  numberOfResidents: 2,
  primaryHeatingSource: "ELECTRICITY",
  hasVentilationSystem: false,
  features: { realTimeConsumptionEnabled: false },
  meteringPointData: {
    gridCompany: "Example Grid",
    gridAreaCode: "EXAMPLE",
    priceAreaCode: "DE",
    consumptionEan: "000000000000000001",
    productionEan: "000000000000000002",
    energyTaxType: "normal",
    vatType: "normal",
    estimatedAnnualConsumption: 2500,
  },
};

export interface StandInHome {
  readonly id: string;
  readonly name: string | null;
  readonly timeZone?: string;
  readonly currency?: string;
  /** Prices in time order, at least those of `span`. Default: synthetic ones. Null: the home has no contract. */
  readonly prices?: ((span: Span) => readonly Price[]) | null;
  /** The quarter-hourly lists come empty, as they have at Tibber. */
  readonly hourlyOnly?: boolean;
}

export interface StandInRequest {
  readonly at: number;
  readonly token: string;
  readonly userAgent: string;
  readonly query: string;
  readonly variables: Readonly<Record<string, unknown>>;
}

/** Read anew for each request, so a caller may change it while the server runs. */
export interface StandInSetup {
  now: () => number;
  accounts: readonly { readonly token: string; readonly homes: readonly StandInHome[] }[];
  /** Until when prices are out. Default: tomorrow's come at 13:00. */
  publishedUntil?: (now: number, timeZone: string) => number;
  /** Answers in the stand-in's place, unless it gives undefined. `answer` gives what the stand-in would say. */
  intercept?:
    | ((
        request: StandInRequest,
        answer: () => Promise<LoopbackReply>,
      ) => LoopbackReply | undefined | Promise<LoopbackReply | undefined>)
    | undefined;
}

function byTheHour(prices: readonly Price[]): Price[] {
  return prices
    .filter(({ start }) => start === floorTo(start, HOUR_MS))
    .map((price) => {
      const hour = { start: price.start, end: price.start + HOUR_MS };
      return { ...price, ...hour, total: round(mean(totalsOf(slotsIn(prices, hour))), 4), energy: null, tax: null };
    });
}

function homeResolver(home: StandInHome, setup: StandInSetup) {
  const {
    id,
    name,
    timeZone = "Europe/Berlin",
    currency = "EUR",
    prices = (span) => syntheticPrices(span, timeZone),
  } = home;
  const now = setup.now();
  const rows = (span: Span, until: number, resolution: string) => {
    const known = { start: span.start, end: Math.min(span.end, until) };
    const all = known.start < known.end && prices ? slotsIn(prices(known), known) : [];
    return (resolution === "HOURLY" ? byTheHour(all) : all).map((price) => ({
      ...price,
      currency,
      startsAt: formatTime(price.start, timeZone).replace(/(?=[+-]\d\d:\d\d$)/, ".000"),
    }));
  };
  const subscription = {
    status: "running",
    priceInfo({ resolution }: { resolution: string }) {
      const until =
        home.hourlyOnly && resolution !== "HOURLY" ? 0 : (setup.publishedUntil ?? publishedUntil)(now, timeZone);
      return {
        today: rows(dayAt(now, timeZone), until, resolution),
        tomorrow: rows(dayAt(now, timeZone, 1), until, resolution),
      };
    },
    priceInfoRange({ resolution, first, after }: { resolution: string; first: number; after: string }) {
      const start = Date.parse(Buffer.from(after, "base64").toString());
      return {
        nodes: rows({ start, end: start + 8 * DAY_MS }, now + 1, resolution).slice(0, Math.min(first, MAX_PAGE)),
      };
    },
  };
  return { ...DETAILS, id, appNickname: name, timeZone, currentSubscription: prices && subscription };
}

const failure = (message: string, code: string) => new GraphQLError(message, { extensions: { code } });

const bodySchema = z.object({ query: z.string(), variables: z.record(z.string(), z.unknown()).default({}) });

function rootFor(token: string, setup: StandInSetup) {
  const homes = setup.accounts.find((account) => account.token === token)?.homes;
  if (!homes) return { viewer: failure("invalid token", "UNAUTHENTICATED") };
  return {
    viewer: {
      homes: () => homes.map((home) => homeResolver(home, setup)),
      home({ id }: { id: string }) {
        const home = homes.find((each) => each.id === id);
        return home ? homeResolver(home, setup) : failure("no such home", "HOME_NOT_FOUND");
      },
    },
  };
}

/** A GraphQL server on loopback that answers as Tibber does. */
export async function startStandInTibber(setup: StandInSetup) {
  const schema = buildSchema(SCHEMA);
  const requests: StandInRequest[] = [];
  const server = await serve(async ({ headers }, body) => {
    const { query, variables } = bodySchema.parse(JSON.parse(body));
    const token = headers.authorization?.replace(/^Bearer /, "") ?? "";
    const request = { at: setup.now(), token, userAgent: headers["user-agent"] ?? "", query, variables };
    requests.push(request);
    const answer = async () => ({
      body: await graphql({ schema, source: query, variableValues: variables, rootValue: rootFor(token, setup) }),
    });
    return (await setup.intercept?.(request, answer)) ?? answer();
  });
  return { ...server, requests, setup };
}
