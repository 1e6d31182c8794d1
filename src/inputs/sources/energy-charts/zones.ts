import { MARKET_TIME_ZONE } from "../../../core/prices/price-day.ts";

/** The bidding zones that Energy-Charts has prices for, by their time zone. */
const ZONES_BY_TIME_ZONE = {
  "Europe/Amsterdam": "NL",
  "Europe/Athens": "GR",
  "Europe/Belgrade": "RS",
  "Europe/Berlin": "DE-LU DE-AT-LU",
  "Europe/Bratislava": "SK",
  "Europe/Brussels": "BE",
  "Europe/Bucharest": "RO",
  "Europe/Budapest": "HU",
  "Europe/Copenhagen": "DK1 DK2",
  "Europe/Helsinki": "FI",
  "Europe/Lisbon": "PT",
  "Europe/Ljubljana": "SI",
  "Europe/Madrid": "ES",
  "Europe/Oslo": "NO1 NO2 NO2NSL NO3 NO4 NO5",
  "Europe/Paris": "FR",
  "Europe/Podgorica": "ME",
  "Europe/Prague": "CZ",
  "Europe/Riga": "LV",
  "Europe/Rome":
    "IT-North IT-Centre-North IT-Centre-South IT-South IT-Calabria IT-Sardinia IT-Sicily IT-SACOAC IT-SACODC",
  "Europe/Sofia": "BG",
  "Europe/Stockholm": "SE1 SE2 SE3 SE4",
  "Europe/Tallinn": "EE",
  "Europe/Vienna": "AT",
  "Europe/Vilnius": "LT",
  "Europe/Warsaw": "PL",
  "Europe/Zagreb": "HR",
  "Europe/Zurich": "CH",
};

const TIME_ZONES = new Map(
  Object.entries(ZONES_BY_TIME_ZONE).flatMap(([timeZone, zones]) =>
    zones.split(" ").map((zone) => [zone, timeZone] as const),
  ),
);

export const BIDDING_ZONES = [...TIME_ZONES.keys()].sort() as [string, ...string[]];

export const timeZoneOf = (zone: string): string => TIME_ZONES.get(zone) ?? MARKET_TIME_ZONE;

/** Cables, and a zone that was split in 2018, each with the zone in which the homes nearby are. */
export const ZONES_WITHOUT_HOMES: Readonly<Record<string, string>> = {
  NO2NSL: "NO2",
  "IT-SACOAC": "IT-Sardinia",
  "IT-SACODC": "IT-Sardinia",
  "DE-AT-LU": "DE-LU / AT",
};
