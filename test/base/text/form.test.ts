import { expect, it, vi } from "vitest";
import * as z from "zod";
import { duration } from "../../../src/api/actions/planning/fields.ts";
import { boolean, group, integer, name, parsed } from "../../../src/base/text/fields.ts";
import { controlOf, fieldsIn } from "../../../src/base/text/form.ts";

const fieldOf = (schema) => fieldsIn(group({ it: schema }))[0];

const count = integer(1, 9);

it.each([
  ["bare", count, { required: true, default: undefined, description: "" }],
  ["checked", count.refine((value) => value !== 5), { required: true }],
  ["described, then optional", count.describe("How many.").optional(), { required: false, description: "How many." }],
  ["with a default, then described", count.default(3).describe("How many."), { default: 3, description: "How many." }],
  ["described anew", count.describe("First.").optional().describe("Second."), { description: "Second." }],
])("a field keeps its control when it is %s", (_how, schema, expected) => {
  const control = { kind: "number", min: 1, max: 9, whole: true, allowed: "a whole number from 1 to 9" };
  expect(fieldOf(schema)).toMatchObject({ key: "it", control, ...expected });
});

it("gives a tidied field the control of the one within", () => {
  expect(controlOf(name(20))).toEqual({ kind: "text", allowed: "text of 1 to 20 characters" });
});

it("knows a control without running the field's code", () => {
  const read = vi.fn();
  expect(fieldOf(parsed("a time", read, { kind: "time" }).prefault("07:00"))).toMatchObject({
    control: { kind: "time", allowed: "a time" },
    default: "07:00",
  });
  expect(read).not.toHaveBeenCalled();
});

it("shows a default only in a form that could be typed", () => {
  expect(fieldOf(boolean().default(false)).default).toBe(false);
  expect(fieldOf(duration(24).default(30))).toMatchObject({ required: false, default: undefined });
  expect(fieldOf(duration(24).prefault("00:30")).default).toBe("00:30");
});

it("names a field that declares no control", () => {
  expect(() => fieldsIn(group({ colour: z.string().optional() }))).toThrow(/^colour has no form control/);
});
