import { Alert, Group, Loader, NativeSelect } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { useComputed } from '../../core/state/use-computed.ts';
import type { Pdf } from './pdf.ts';
import ScaleDialog from './scale-dialog.tsx';

export default function PdfDialog({ pdf }: { pdf: Pdf }): ReactNode {
  const [page, setPage] = useState(1);
  const { value, error, isWorking } = useComputed(useCallback(() => pdf.pageAt(page), [pdf, page]));
  return (
    <>
      <Group gap="sm" align="end" mb={pdf.pages > 1 || isWorking ? 'sm' : 0}>
        {pdf.pages > 1 && (
          <NativeSelect
            label="Page"
            data={Array.from({ length: pdf.pages }, (_, i) => ({
              value: `${i + 1}`,
              label: `${i + 1} of ${pdf.pages}`,
            }))}
            value={page}
            onChange={({ currentTarget }) => setPage(Number(currentTarget.value))}
          />
        )}
        {isWorking && <Loader size="sm" aria-label="Drawing the page" />}
      </Group>
      {error !== undefined && (
        <Alert color="red" title="This page cannot be drawn">
          {error}
        </Alert>
      )}
      {value && !isWorking && <ScaleDialog {...value} />}
    </>
  );
}
