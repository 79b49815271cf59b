import { currentDocument } from './document';

export function fileNameFor(label: string, extension: string): string {
  return `${currentDocument().design.circuit.name}-${label.toLowerCase().replace(/\W+/g, '-')}.${extension}`;
}

export function download(fileName: string, content: string | Blob): void {
  const link = document.createElement('a');
  // With a text type, some browsers add ".txt" to a name whose extension they do not know.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  // The browser reads the address after this call returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
