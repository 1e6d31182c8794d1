import { defineAction } from "../action.ts";
import { BLOCK_PARAMETERS, findBlock } from "./find-block.ts";

export const findMostExpensiveBlock = defineAction({
  name: "find_most_expensive_block",
  title: "Find the most expensive block",
  description: "Finds the dearest unbroken stretch of time, in which to pause a heat pump or run on a battery.",
  example: { duration: "01:00:00" },
  fetches: true,
  parameters: BLOCK_PARAMETERS,
  run: (request, context) => findBlock("most_expensive", request, context),
});
