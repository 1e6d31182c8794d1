import { priceImage } from "../image/image.ts";
import type { Entity } from "./entity.ts";
import { IMAGE_TEXT } from "./image.texts.ts";

/** It needs no current price: the picture itself says what is missing, and still shows the runs. */
export const PRICE_IMAGE: Entity = {
  key: "price_image",
  platform: "image",
  kind: "timestamp",
  icon: "chart-bar",
  needs: "nothing",
  text: IMAGE_TEXT,
  read: ({ snapshot, credit }) => ({
    state: null,
    timestamp: snapshot.builtAt,
    attributes: { attribution: credit ?? undefined },
  }),
  draw: priceImage,
};
