import { defineAction } from "../action.ts";
import { BLOCK_PARAMETERS, findBlock } from "./find-block.ts";

export const findCheapestBlock = defineAction({
  name: "find_cheapest_block",
  title: "Find the cheapest block",
  description: "Finds the cheapest time for one unbroken run, as a dishwasher or washing machine needs it.",
  example: { duration: "02:00:00" },
  fetches: true,
  parameters: BLOCK_PARAMETERS,
  run: (request, context) => findBlock("cheapest", request, context),
});
