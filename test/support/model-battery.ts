// A battery as the manual describes it, written apart from the planner's model.

/** What one step in `mode` does, for a row of `batteries` with all its figures. `level` is in percent. */
export function batteryStep(row, level, mode, { hours, netKw, price, feedIn }) {
  const { capacity_kwh, charge_kw, discharge_kw = charge_kw, min_level, max_level, efficiency, wear_cost } = row;
  const oneWay = Math.sqrt(efficiency / 100);
  const room = Math.min(charge_kw, (Math.max(0, max_level - level) * capacity_kwh) / 100 / oneWay / hours);
  const stock = Math.min(discharge_kw, (Math.max(0, level - min_level) * capacity_kwh * oneWay) / 100 / hours);
  let [inKw, outKw] = [0, 0];
  if (mode === "charge") inKw = room;
  else if (mode === "export") outKw = stock;
  else if (netKw < 0 && mode !== "delay_charge") inKw = Math.min(room, -netKw);
  else if (netKw > 0 && mode !== "hold") outKw = Math.min(stock, netKw);
  const gridKw = netKw + inKw - outKw;
  return {
    level: level + (100 * hours * (inKw * oneWay - outKw / oneWay)) / capacity_kwh,
    cost: hours * (Math.max(0, gridKw) * price - Math.max(0, -gridKw) * feedIn + outKw * wear_cost),
  };
}
