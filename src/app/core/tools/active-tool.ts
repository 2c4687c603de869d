import type { ReactNode } from 'react';
import { create } from 'zustand';
import { useDocument } from '../state/document.ts';
import { isEditable, useView } from '../state/view.ts';

/** The tool in hand: a component over the scene, whose state lasts as long as it is in use. */
export const useActiveTool = create<{ id?: string; content?: ReactNode; uses: number }>(() => ({ uses: 0 }));

export const startTool = (id: string, content: ReactNode): void =>
  useActiveTool.setState(({ uses }) => ({ id, content, uses: uses + 1 }));

export const stopTool = (): void => useActiveTool.setState({ id: undefined, content: undefined });

export const useIsEditing = (): boolean => useView(isEditable);

useDocument.subscribe(({ opened }, last) => opened !== last.opened && stopTool());
useView.subscribe((view) => !isEditable(view) && stopTool());
