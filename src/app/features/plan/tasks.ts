export { readDrawing } from './drawing.ts';
