/** `wanted` if no entry has it, or else the next in its series: A1, A2; Mast 09, Mast 10; North, North 2. */
export function freeId(entries: readonly { id: string | number }[], wanted: string): string {
  const taken = new Set(entries.map(({ id }) => String(id).trim()));
  const digits = /\d{1,9}$/.exec(wanted)?.[0];
  const stem = digits ? wanted.slice(0, -digits.length) : `${wanted} `;
  let id = wanted;
  for (let n = Number(digits ?? 1) + 1; taken.has(id); n++)
    id = stem + String(n).padStart(digits?.length ?? 1, '0');
  return id;
}
