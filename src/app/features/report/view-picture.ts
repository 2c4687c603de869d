import { InputError } from '../../../base/errors.ts';
import { standardOf } from '../../../rules/catalogue.ts';
import { stage } from '../../core/scene/stage.ts';
import { useDocument } from '../../core/state/document.ts';
import { useZones } from '../../core/state/zones.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';

/** In CSS pixels. */
const CAPTION_HEIGHT = 28;
const LEAST_RATIO = 2;

/** A picture outlives the status bar, so zones that are missing or out of date must not be in it. */
async function untilZonesAreDrawn(): Promise<void> {
  const isWorking = (): boolean => useZones.getState().status === 'working';
  const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
  for (let calmFrames = 0; calmFrames < 2; calmFrames = isWorking() ? 0 : calmFrames + 1) await nextFrame();
  if (useZones.getState().status === 'failed')
    throw new InputError(
      'The zones could not be computed, so the picture would look safer than the site is.',
    );
}

/** Saves the scene as it is shown, with its labels and its legend, over a line that names the site. */
export async function exportView(): Promise<void> {
  await untilZonesAreDrawn();
  if (!stage.get) throw new InputError('There is no 3D view to export, because this browser has no WebGL 2.');
  const { site } = useDocument.getState();
  const { gl, scene, camera } = stage.get();
  const viewport = gl.domElement.closest('.viewport') as HTMLElement;
  const { left, top, width, height } = gl.domElement.getBoundingClientRect();
  const ratio = Math.max(LEAST_RATIO, gl.getPixelRatio());
  const canvas = Object.assign(document.createElement('canvas'), {
    width: ratio * width,
    height: ratio * (height + CAPTION_HEIGHT),
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const style = getComputedStyle(viewport);
  context.scale(ratio, ratio);
  context.fillStyle = style.backgroundColor;
  context.fillRect(0, 0, width, height + CAPTION_HEIGHT);

  // WebGL keeps a frame only until the browser shows it, so one is drawn here and copied at once.
  const usualRatio = gl.getPixelRatio();
  gl.setPixelRatio(ratio);
  gl.render(scene, camera);
  context.drawImage(gl.domElement, 0, 0, width, height);
  gl.setPixelRatio(usualRatio);
  gl.render(scene, camera);

  context.font = `12px ${style.fontFamily}`;
  context.fillStyle = style.color;
  context.textBaseline = 'middle';
  const caption = `${site.name} · ${standardOf(site.standard).name} limits · Isofield`;
  context.fillText(caption, 10, height + CAPTION_HEIGHT / 2, width - 20);
  context.rect(0, 0, width, height);
  context.clip();
  context.translate(-left, -top);
  for (const part of viewport.querySelectorAll('.scene-label, .legend')) paint(context, part);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make a picture of this size.');
  download(fileNameFrom(`${site.name} view`, 'png'), blob, 'image/png');
}

/** Copies an element's backgrounds and words to where they are on the page, and leaves out its controls. */
function paint(context: CanvasRenderingContext2D, element: Element): void {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.visibility === 'hidden') return;
  if (element.matches('input, svg, .mantine-Switch-track')) return;
  const box = element.getBoundingClientRect();
  context.fillStyle = style.backgroundColor;
  context.beginPath();
  context.roundRect(box.left, box.top, box.width, box.height, parseFloat(style.borderRadius) || 0);
  context.fill();
  for (const child of element.childNodes) {
    if (child instanceof Element) paint(context, child);
    if (!(child instanceof Text)) continue;
    context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    context.fillStyle = style.color;
    // Word by word, so that lines wrap where the page wraps them.
    for (const { 0: word, index } of child.data.matchAll(/\S+/g)) {
      const range = new Range();
      range.setStart(child, index);
      range.setEnd(child, index + word.length);
      const { left, right, top, height } = range.getBoundingClientRect();
      if (right <= box.right + 1) context.fillText(word, left, top + height / 2);
    }
  }
}
