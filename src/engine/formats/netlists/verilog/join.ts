import { joined, type SourceFile } from '../../files/gathering';
import { looksLikeVerilog } from '../../files/text';

export type { SourceFile };

/** Makes one source of several Verilog files, the included ones first, and puts it before the other files. */
export function withVerilogJoined(files: readonly SourceFile[]): readonly SourceFile[] {
  const isIncluded = ({ name }: SourceFile): boolean =>
    files.some(
      ({ text }) => text.includes('`include') && (text.includes(`"${name}"`) || text.includes(`/${name}"`)),
    );
  const parts = files.filter((file) => isIncluded(file) || looksLikeVerilog(file.text));
  if (parts.length < 2) return files;
  const { name, text } = joined(
    parts,
    parts.findLast((file) => !isIncluded(file)),
  );
  return [{ name, text }, ...files.filter((file) => !parts.includes(file))];
}
