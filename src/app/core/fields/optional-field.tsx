import type { ReactNode } from 'react';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { edit, useDocument } from '../state/document.ts';
import { setOptional } from '../state/drafts.ts';
import { QuantityField, type QuantityFieldProps } from '../ui/quantity-field.tsx';

interface Props<Entry> extends Omit<QuantityFieldProps, 'value' | 'onCommit' | 'name'> {
  /** The entry in a site file, or in a draft of one. */
  locate(file: SiteFile): Entry | undefined;
  name: keyof Entry & string;
}

/** A quantity that is stored as it is typed, and is left out of the file while the field is empty. */
export function OptionalField<Entry extends object>({ locate, name, ...props }: Props<Entry>): ReactNode {
  const value = useDocument(({ file }) => locate(file)?.[name] as string | number | undefined);
  const commit = (text: string): void =>
    edit((draft) => setOptional(locate(draft)!, name, text || undefined));
  return <QuantityField {...props} value={value} onCommit={commit} />;
}
