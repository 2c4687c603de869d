import type { Command } from 'commander';
import { MODEL_NAMES } from '../antenna/radiator.ts';
import { InputError, within } from '../base/errors.ts';
import { choice } from '../site/schema/fields.ts';
import { validate } from '../site/validate.ts';
import { STANDARD_IDS } from '../rules/catalogue.ts';
import { numberFromText } from '../units/number.ts';
import { metresFromText } from '../units/parse.ts';
import type { Output } from './disk.ts';
import type { SiteOverrides } from './load-site.ts';
import type { JsonOption } from './output.ts';

export type SiteOptions = SiteOverrides & JsonOption;

/** Makes a parser for commander that names the flag in its errors. */
export function flag<T>(name: string, parse: (text: string) => T): (text: string) => T {
  return (text) => within({ at: name }, () => parse(text));
}

export function choiceFlag<const Word extends string>(
  name: string,
  words: readonly [Word, ...Word[]],
): (text: string) => Word {
  return flag(name, (text) => validate(choice(words), text));
}

export function countFlag(name: string, most: number): (text: string) => number {
  return flag(name, (text) => {
    const count = numberFromText(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InputError(`"${text}" must be a whole number from 1 to ${most}`);
  });
}

export function lengthFlag(name: string): (text: string) => number {
  return flag(name, (text) => {
    const metres = metresFromText(text);
    if (metres > 0 && metres <= 1e6) return metres;
    throw new InputError(`"${text}" must be a length above zero and at most 1000 km`);
  });
}

export const withJson = (command: Command): Command =>
  command.option('--json', 'print JSON alone, at full precision');

export const withStandard = (command: Command): Command =>
  command.option(
    '--standard <id>',
    `limits to use: ${STANDARD_IDS.join(', ')}`,
    choiceFlag('--standard', STANDARD_IDS),
  );

/** The flags of every command that reads a site. */
export const withSiteOptions = (command: Command): Command =>
  withJson(withStandard(command)).option(
    '--model <name>',
    `model to use: ${MODEL_NAMES.join(', ')}`,
    choiceFlag('--model', MODEL_NAMES),
  );

const OUTPUT_FLAGS = ['--out', '--csv', '--dxf'];

/** The files that a command was told to write: by one of the usual flags, or by any whose help starts with "write". */
export const outputsOf = (command: Command): Output[] =>
  command.options.flatMap((option) => {
    const [name = '', path] = [option.long, command.getOptionValue(option.attributeName())];
    const writes = OUTPUT_FLAGS.includes(name) || option.description.startsWith('write');
    return writes && typeof path === 'string' ? [{ flag: name, path }] : [];
  });

/** An example for the end of a command's help. */
export const example = (...lines: string[]): string =>
  `\nExample:\n${lines.map((line) => `  ${line}`).join('\n')}`;
