import { InputError, within } from '../../../base/errors.ts';
import { restoreSiteFile } from '../../../site/parse.ts';
import { siteFromFile } from '../../../site/resolve.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { validate } from '../../../site/validate.ts';
import { lessonSchema, type Step, type Value, type Control } from './schema.ts';
import { antennaOf, apply, type Setting } from './settings.ts';

export interface Lesson {
  title: string;
  site: SiteFile;
  values: Map<string, Value>;
  steps: Step[];
}

/** `{name}` in a lesson's text stands for a live value. */
export const PLACEHOLDER = /\{(\w+)\}/g;

/** Every step starts from the lesson's own site, so that each can be opened by itself. */
export function siteOfStep({ site }: Lesson, { set }: Pick<Step, 'set'>): SiteFile {
  const draft = structuredClone(site);
  const resolved = siteFromFile(site);
  for (const setting of set) apply(draft, resolved, setting, setting.value);
  return draft;
}

export function valueNamesIn({ title, text, show, try: task, question }: Step): string[] {
  const choices = question?.choices.flatMap((choice) => [choice.text, choice.why]) ?? [];
  const prose = [title, text, task?.text, task?.done, question?.text, ...choices].join(' ');
  const quoted = [...prose.matchAll(PLACEHOLDER)].map(([, name]) => name);
  return [...new Set([...quoted, ...show, ...(task?.until.map(({ value }) => value) ?? [])])];
}

function checkStep(lesson: Lesson, step: Step): void {
  const unknown = valueNamesIn(step).find((name) => !lesson.values.has(name));
  if (unknown !== undefined) throw new InputError(`"${unknown}" is not one of the lesson's "values"`);
  siteFromFile(siteOfStep(lesson, step));
  for (const control of step.controls) {
    const named: Partial<Record<Control['property'], Setting[]>> = {
      on: [true],
      surfaces: [true],
      material: ['metal'],
      model: [],
    };
    const ends = named[control.property] ?? [control.from, control.to];
    for (const value of ends) siteFromFile(siteOfStep(lesson, { set: [{ ...control, value }] }));
  }
}

/** Checks everything that a step could ask for, so that a lesson does not fail in front of a room. */
export function lessonFrom(data: unknown, file: string): Lesson {
  const fields = validate(lessonSchema, data, file);
  const site = within({ file }, () => restoreSiteFile(fields.site, 'site'));
  const resolved = within({ file }, () => siteFromFile(site, 'site'));
  const lesson = { ...fields, site, values: new Map(Object.entries(fields.values)) };
  for (const [name, { antenna }] of lesson.values)
    within({ file, at: `values.${name}` }, () => antennaOf(resolved, antenna));
  lesson.steps.forEach((step, index) =>
    within({ file, at: `steps[${index}]` }, () => checkStep(lesson, step)),
  );
  return lesson;
}
