import { useWindowEvent } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { takeFiles } from './take-files.ts';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** The whole window takes files, unless a drop zone inside it has prevented the drop's default. */
export function DropTarget(): ReactNode {
  const [isOver, setIsOver] = useState(false);
  useWindowEvent('dragover', (event) => {
    if (!hasFiles(event)) return;
    setIsOver(!event.defaultPrevented);
    event.preventDefault();
  });
  useWindowEvent('dragleave', (event) => {
    if (!event.relatedTarget) setIsOver(false);
  });
  useWindowEvent('drop', (event) => {
    setIsOver(false);
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    void takeFiles([...(event.dataTransfer?.files ?? [])]);
  });
  return (
    isOver && (
      <div className="drop-target">
        Drop a site with its pattern files, an inventory, a roof plan or a file of buildings
      </div>
    )
  );
}
