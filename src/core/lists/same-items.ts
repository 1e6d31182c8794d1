/** Whether both hold the very same items in the same order. A list that is not there yet is like no other. */
export const sameItems = (items: readonly unknown[], others: readonly unknown[] | undefined): boolean =>
  items.length === others?.length && items.every((item, index) => item === others[index]);
