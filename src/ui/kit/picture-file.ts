// A picture of the page as a file that stands alone: SVG with its styles and fonts inside, or PNG.

import { whileWhole } from './seen';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 12;
/** Browsers refuse larger canvases. */
const LONGEST_PNG_SIDE = 12_000;
const MOST_PNG_PIXELS = 60e6;

const INHERITED = [
  ...[
    'fill',
    'fill-opacity',
    'stroke',
    'stroke-opacity',
    'stroke-width',
    'stroke-dasharray',
    'stroke-linecap',
  ],
  ...[
    'stroke-linejoin',
    'paint-order',
    'font-family',
    'font-size',
    'font-weight',
    'font-style',
    'text-anchor',
  ],
  ...['dominant-baseline', 'font-variant-ligatures', 'visibility'],
];
/** With the value that needs no mention. */
const OWN = Object.entries({ opacity: '1', 'text-decoration-line': 'none' });

/** For pictures on a canvas, which have to draw themselves again. */
export const vectorForms = new WeakMap<Element, () => SVGSVGElement>();

export function svgElement<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Readonly<Record<string, string | number>> = {},
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** Older drawing programs know no other colours than rgb(). */
function plainColour(value: string, mixer: CanvasRenderingContext2D | null): string {
  if (!mixer || !/^(color|oklch|oklab)\(/.test(value)) return value;
  mixer.clearRect(0, 0, 1, 1);
  mixer.fillStyle = value;
  mixer.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = mixer.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(2)})`;
}

function styledCopy(root: SVGSVGElement): SVGSVGElement {
  const mixer = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const copy = (node: Node, above: readonly string[]): Node[] => {
    if (!(node instanceof SVGElement)) return [node.cloneNode()];
    const style = getComputedStyle(node);
    if (style.display === 'none' && !node.matches('defs, marker, title')) return [];
    const own = node.cloneNode() as SVGElement;
    for (const name of own.getAttributeNames())
      if (/^(class|style|tabindex|role|data-.*)$/.test(name)) own.removeAttribute(name);
    const values = INHERITED.map((name) => style.getPropertyValue(name));
    const set = (name: string, value: string): void => own.style.setProperty(name, plainColour(value, mixer));
    INHERITED.forEach(
      (name, index) => (values[index] !== above[index] || own.hasAttribute(name)) && set(name, values[index]),
    );
    for (const [name, usual] of OWN)
      if (style.getPropertyValue(name) !== usual) set(name, style.getPropertyValue(name));
    for (const child of node.childNodes) for (const copied of copy(child, values)) own.append(copied);
    return [own];
  };
  return copy(root, [])[0] as SVGSVGElement;
}

/** All of a picture, however it is panned and zoomed, on the colour that is behind it. */
export function standalone(picture: Element): SVGSVGElement {
  const redraw = vectorForms.get(picture);
  if (redraw) return redraw();
  const svg = picture as SVGSVGElement;
  // From far away, text is hidden.
  const wasFar = svg.classList.contains('far');
  svg.classList.remove('far');
  svg.classList.add('being-saved');
  const layer = svg.querySelector<SVGGElement>(':scope > [data-layer]');
  const [copy, drawn] = [styledCopy(svg), (layer ?? svg).getBBox()];
  svg.classList.toggle('far', wasFar);
  svg.classList.remove('being-saved');
  if (layer) copy.firstElementChild?.removeAttribute('transform');
  const [x, y] = [Math.floor(drawn.x - MARGIN), Math.floor(drawn.y - MARGIN)];
  const [width, height] = [drawn.width, drawn.height].map((side) => Math.ceil(side + 2 * MARGIN));
  for (const [key, value] of Object.entries({ width, height, viewBox: `${x} ${y} ${width} ${height}` }))
    copy.setAttribute(key, String(value));
  const fill = getComputedStyle(svg.closest('.report') ?? document.body).backgroundColor;
  copy.prepend(svgElement('rect', { x, y, width, height, fill, stroke: 'none' }));
  return copy;
}

/** The page's Latin fonts as CSS that needs no other file. Without them, the system's fonts stand in. */
export async function embeddedFonts(): Promise<string> {
  const faces = [...document.styleSheets]
    .flatMap((sheet) =>
      [...sheet.cssRules].map(({ cssText }) => ({ cssText, base: sheet.href ?? location.href })),
    )
    .filter(({ cssText }) => cssText.startsWith('@font-face') && cssText.includes('-latin-wght-'));
  const embed = async ({ cssText, base }: (typeof faces)[number]): Promise<string> => {
    const [, url = ''] = /url\("(.*?)"\)/.exec(cssText) ?? [];
    const reader = new FileReader();
    reader.readAsDataURL(await (await fetch(new URL(url, base))).blob());
    await new Promise((resolve) => reader.addEventListener('loadend', resolve));
    return cssText.replace(url, String(reader.result));
  };
  return (await Promise.all(faces.map((face) => embed(face).catch(() => '')))).join('\n');
}

async function svgBlob(svg: SVGSVGElement): Promise<Blob> {
  svg.prepend(Object.assign(svgElement('style'), { textContent: await embeddedFonts() }));
  // XML has no place for most control characters, which a name may have.
  const text = new XMLSerializer().serializeToString(svg).replace(/[^\P{Cc}\t\n\r]/gu, '\uFFFD');
  return new Blob([text], { type: 'image/svg+xml' });
}

export async function pictureFile(picture: Element, format: 'svg' | 'png'): Promise<Blob> {
  const svg = whileWhole(picture, () => standalone(picture));
  const blob = await svgBlob(svg);
  if (format === 'svg') return blob;
  const [width, height] = [Number(svg.getAttribute('width')), Number(svg.getAttribute('height'))];
  const scale = Math.min(
    3,
    LONGEST_PNG_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PNG_PIXELS / width / height),
  );
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
