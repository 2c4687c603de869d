const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** `next`, with every part that equals the same part of `last` replaced by it, so that memos of it hold. */
export function shareEqual<T>(last: unknown, next: T): T {
  if (last === next || !isPlain(last) || !isPlain(next)) return next;
  if (Array.isArray(last) !== Array.isArray(next)) return next;
  const keys = Object.keys(next);
  const values = keys.map((key) => shareEqual(last[key], next[key]));
  const equals = (other: Record<string, unknown>): boolean =>
    Object.keys(other).length === keys.length &&
    keys.every((key, i) => Object.hasOwn(other, key) && Object.is(other[key], values[i]));
  if (equals(last)) return last as T;
  if (equals(next)) return next;
  return (Array.isArray(next) ? values : Object.fromEntries(keys.map((key, i) => [key, values[i]]))) as T;
}
