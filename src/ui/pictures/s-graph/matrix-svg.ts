// The whole matrix as SVG, by way of the little of a canvas that it is drawn with.

import { svgElement } from '../../kit/picture-file';
import { drawMatrix, MATRIX_MARGIN, type MatrixCanvas, type MatrixScene } from './draw-matrix';

const ANCHORS: Readonly<Record<string, string>> = { left: 'start', center: 'middle', right: 'end' };

function svgCanvas(svg: SVGSVGElement): MatrixCanvas {
  let transform = '';
  const rounded = (value: number): number => Math.round(100 * value) / 100;
  const addBox = ([x, y, width, height]: number[], paint: Record<string, string | number>): void =>
    svg.append(
      svgElement('rect', {
        x: rounded(x),
        y: rounded(y),
        width: rounded(width),
        height: rounded(height),
        ...paint,
      }),
    );
  return {
    ...{
      fillStyle: '',
      strokeStyle: '',
      font: '',
      globalAlpha: 1,
      textAlign: 'left',
      textBaseline: 'middle',
    },
    clearRect: () => undefined,
    save: () => undefined,
    restore: () => void (transform = ''),
    translate: (x, y) => void (transform += `translate(${x},${y})`),
    rotate: (angle) => void (transform += `rotate(${(180 * angle) / Math.PI})`),
    fillRect(...box) {
      addBox(box, {
        fill: String(this.fillStyle),
        ...(this.globalAlpha < 1 && { opacity: this.globalAlpha }),
      });
    },
    strokeRect(...box) {
      addBox(box, { fill: 'none', stroke: String(this.strokeStyle) });
    },
    fillText(textContent, x, y) {
      const style = `font: ${this.font}; text-anchor: ${ANCHORS[this.textAlign]}; dominant-baseline: central`;
      svg.append(
        Object.assign(svgElement('text', { x, y, style, transform, fill: String(this.fillStyle) }), {
          textContent,
        }),
      );
    },
  };
}

export function matrixAsSvg(scene: MatrixScene): SVGSVGElement {
  const { length } = scene.order;
  // Rows keep their names for as long as those fit on a page.
  const cell = length <= 100 ? 12 : 900 / length;
  const side = Math.ceil(MATRIX_MARGIN + cell * length) + 8;
  const svg = svgElement('svg', { width: side, height: side, viewBox: `0 0 ${side} ${side}` });
  svg.append(svgElement('rect', { width: side, height: side, fill: scene.colours.paper }));
  drawMatrix(svgCanvas(svg), side, side, scene, { x: MATRIX_MARGIN, y: MATRIX_MARGIN, cell });
  return svg;
}
