// The report on screen as one HTML file, with no script and nothing that it has to fetch.

import { embeddedFonts, standalone } from '../kit/picture-file';
import { whileWhole } from '../kit/seen';
import reportStyles from './report.css?inline';

export async function reportFile(report: HTMLElement, title: string): Promise<string> {
  const copy = report.cloneNode(true) as HTMLElement;
  const frames = report.querySelectorAll('.report-picture');
  copy.querySelectorAll('.report-picture').forEach((frame, index) => {
    const picture = frames[index].querySelector('[data-picture]');
    frame.replaceWith(picture ? whileWhole(picture, () => standalone(picture)) : '');
  });
  for (const control of copy.querySelectorAll('button, .actions')) control.remove();

  const file = document.implementation.createHTMLDocument(title);
  const add = (name: string, attributes: Record<string, string>): HTMLElement => {
    const element = file.head.appendChild(file.createElement(name));
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  };
  add('meta', { charset: 'utf-8' });
  add('meta', {
    'http-equiv': 'Content-Security-Policy',
    content: "default-src 'none'; style-src 'unsafe-inline'; font-src data:",
  });
  add('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' });
  add('style', {}).textContent = `${reportStyles}\n${await embeddedFonts()}`;
  file.documentElement.lang = 'en';
  file.body.append(copy);
  return `<!doctype html>\n${file.documentElement.outerHTML}`;
}
