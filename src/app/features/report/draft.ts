import { useEffect, useRef, useState } from 'react';
import type { OwnContent } from '../../../site/schema/report.ts';
import type { SiteInfo } from '../../../site/site.ts';
import { edit, useDocument } from '../../core/state/document.ts';

/** What the form edits. It belongs to the site, so it is saved with it and counts in the hash. */
export interface Draft {
  info: SiteInfo;
  report: OwnContent;
}

/** Without blank texts, and without the lists and groups that this leaves empty. */
function filled<Value>(value: Value): Value | undefined {
  if (typeof value === 'string') return value.trim() ? value : undefined;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value)
    .map(([key, member]) => [key, filled(member)])
    .filter(([, member]) => member !== undefined);
  if (entries.length === 0) return undefined;
  return (Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries)) as Value;
}

function store({ info, report }: Draft): void {
  const [details, own] = [filled(info), filled(report)];
  for (const each of own?.texts ?? []) each.text ??= '';
  edit((file) => {
    if (file.info || details) file.info = details ?? {};
    if (own) file.report = own;
    else delete file.report;
  });
}

/** The form's values, which reach the site on `save` and when the form closes, as one step to undo. */
export function useDraft(): { draft: Draft; change(next: (last: Draft) => Draft): void; save(): void } {
  const [draft, setDraft] = useState((): Draft => {
    const { info, report = {} } = useDocument.getState().site;
    return { info, report };
  });
  const latest = useRef(draft);

  // Closing the dialog loses nothing that was typed, unless another site has been dropped in meanwhile.
  useEffect(() => {
    const { opened } = useDocument.getState();
    return () => {
      if (useDocument.getState().opened === opened) store(latest.current);
    };
  }, []);

  return {
    draft,
    change: (next) => setDraft((latest.current = next(latest.current))),
    save: () => store(latest.current),
  };
}
