import { choice, group } from "../../base/text/fields.ts";
import { SIGNAL_BANDS } from "../../core/prices/signal.ts";

export const ticker = group({ bands: choice(SIGNAL_BANDS).default("fixed") });
