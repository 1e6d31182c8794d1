import { decimal, type Language } from "../../base/language.ts";
import { round } from "../../core/prices/rounding.ts";

/** What XML forbids, what breaks a line, and what turns the direction of writing. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Any text as the content of an element. */
export const escaped = (text: string): string =>
  text.replace(UNPRINTABLE, " ").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** `content` is markup. */
export const text = (classes: string, x: number, y: number, content: string): string =>
  `<text class="${classes}" x="${x}" y="${y}">${content}</text>`;

export const path = (classes: string, data: string): string => (data ? `<path class="${classes}" d="${data}"/>` : "");

export const dot = (classes: string, x: number, y: number, radius: number): string =>
  `<circle class="${classes}" cx="${x}" cy="${y}" r="${radius}"/>`;

export const numeral = (value: number, decimals: number, language: Language): string =>
  decimal(round(value, decimals), decimals, language).replace("-", "−");
