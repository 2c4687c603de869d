import type * as z from 'zod';
import { InputError } from '../base/errors.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const NOUNS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

/** Checks `data` against a schema. The error names the file, the field and the cause of the first fault. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  file?: string,
): z.output<Schema> {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves a required one missing, and the spelling is the cause.
  const first = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const { path, reason } = explain(first, [], data);
  throw new InputError(reason, { file, at: placeOf(path, data) });
}

/** `antennas[2] ("B1").position`: the id is what the user knows the entry by. */
export function placeOf(path: Path, data: unknown): string {
  const steps = path.map((key, depth) => {
    if (typeof key !== 'number') return `${depth > 0 ? '.' : ''}${String(key)}`;
    const name = valueAt(data, [...path.slice(0, depth + 1), 'id']);
    return typeof name === 'string' && name !== '' ? `[${key}] ("${name}")` : `[${key}]`;
  });
  return steps.join('');
}

function explain(issue: Issue, parent: Path, data: unknown): { path: Path; reason: string } {
  const path = [...parent, ...issue.path];
  const value = valueAt(data, path);
  if (value === undefined && issue.code !== 'custom') return { path, reason: 'is missing' };
  if (issue.code === 'invalid_union') {
    const firsts = issue.errors.map(([first]) => first);
    const meant = firsts.find((each) => each.code !== 'invalid_type' || each.path.length > 0);
    if (meant) return explain(meant, path, data);
    return { path, reason: wrongType(firsts, value) };
  }
  const plain = issue.code === 'invalid_type' && issue.expected !== 'tuple';
  return { path, reason: plain ? wrongType([issue], value) : issue.message };
}

function wrongType(issues: Issue[], value: unknown): string {
  const nouns = issues.flatMap((issue) =>
    'expected' in issue ? [NOUNS[issue.expected] ?? issue.expected] : [],
  );
  const found =
    typeof value === 'object' && value !== null ? NOUNS[Array.isArray(value) ? 'array' : 'object'] : null;
  const shown = typeof value === 'string' ? `"${value.slice(0, 60)}"` : String(found ?? value);
  return `must be ${nouns.join(' or ')}, not ${shown}`;
}

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key],
    data,
  );
}
