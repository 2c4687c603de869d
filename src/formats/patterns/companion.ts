import { baseNameOf } from './draft.ts';

const WORDS = [
  ['azimuth', 'elevation'],
  ['horizontal', 'vertical'],
  ['az', 'el'],
];

const inCaseOf = (model: string, word: string): string =>
  model === model.toUpperCase()
    ? word.toUpperCase()
    : model[0] === model[0].toUpperCase()
      ? word[0].toUpperCase() + word.slice(1)
      : word;

/** A cut's word in a file name: on its own, or after a polarisation as in `5650Haz`. */
const wordIn = (name: string, word: string): RegExpExecArray | undefined =>
  [...name.matchAll(new RegExp(`(?<=(?:^|[^a-z])[hv]?)${word}(?![a-z])`, 'gi'))].at(-1);

/** The cut that a file's name says it holds. */
export function planeInName(path: string): 'horizontal' | 'vertical' | undefined {
  const name = baseNameOf(path);
  if (WORDS.some(([horizontal]) => wordIn(name, horizontal))) return 'horizontal';
  return WORDS.some(([, vertical]) => wordIn(name, vertical)) ? 'vertical' : undefined;
}

/** Where the other cut of a one-cut file may be: `a.el` for `a.az`, `a_el.csv` for `a_az.csv` or `a_az_60.csv`. */
export function companionPathsOf(path: string): string[] {
  const name = baseNameOf(path);
  const folder = path.slice(0, path.length - name.length);
  const paths = WORDS.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]).flatMap(([word, other]) => {
    const match = wordIn(name, word);
    if (!match) return [];
    const start = folder + name.slice(0, match.index) + inCaseOf(match[0], other);
    const rest = name.slice(match.index + word.length);
    return [start + rest, start + rest.replace(/^[^.]+/, '')];
  });
  return [...new Set(paths)];
}
