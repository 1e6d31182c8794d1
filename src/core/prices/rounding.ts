/** Half away from zero, blind to float noise (1.005 gives 1.01), and never -0. Null stays null. */
export function round(value: number, decimals: number): number;
export function round(value: number | null | undefined, decimals: number): number | null;
export function round(value: number | null | undefined, decimals: number): number | null {
  if (value === null || value === undefined) return null;
  const scale = 10 ** decimals;
  const size = Math.round(Math.abs(value) * scale + 1e-7) / scale;
  return value < 0 && size > 0 ? -size : size;
}
