const MAX_PASSES = 10;

interface Block<T> {
  readonly value: T;
  readonly indexes: number[];
}

function blocksOf<T>(values: readonly (T | null)[]): Block<T>[] {
  const blocks: Block<T>[] = [];
  values.forEach((value, index) => {
    if (value === null) return;
    const last = blocks.at(-1);
    if (last?.value === value) last.indexes.push(index);
    else blocks.push({ value, indexes: [index] });
  });
  return blocks;
}

/** The value that one side of a short block offers, and with what weight. Undefined at the edge of the data. */
function offer<T>(blocks: readonly Block<T>[], from: number, direction: 1 | -1, tolerance: number) {
  let weight = 0;
  for (let index = from + direction, block = blocks[index]; block; index += direction, block = blocks[index]) {
    weight += block.indexes.length;
    if (block.indexes.length > tolerance) return { value: block.value, weight };
  }
  const adjacent = blocks[from + direction];
  return adjacent && { value: adjacent.value, weight: adjacent.indexes.length };
}

/** Gives blocks of at most `tolerance` equal values the value of their heavier side; a tie goes to the earlier. */
export function smoothGaps<T>(values: readonly T[], tolerance: number): T[] {
  const smoothed = [...values];
  for (let pass = 0, changed = tolerance > 0; changed && pass < MAX_PASSES; pass++) {
    changed = false;
    const blocks = blocksOf(smoothed);
    blocks.forEach((block, position) => {
      if (block.indexes.length > tolerance) return;
      const earlier = offer(blocks, position, -1, tolerance);
      const later = offer(blocks, position, 1, tolerance);
      if (!earlier || !later) return;
      const { value } = later.weight > earlier.weight ? later : earlier;
      changed ||= value !== block.value;
      for (const index of block.indexes) smoothed[index] = value;
    });
  }
  return smoothed;
}
