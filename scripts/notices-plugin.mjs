// Writes notices.txt into a build: the licence of every package that the build holds a part of.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** These put code of their own into a build without being imported: the bundler's helpers, and the kernel's runtime. */
const TOOLS = ['vite', 'assemblyscript'];
/** These packages are other projects' work, compiled, which their own licence files do not say. */
const REMARKS = {
  '@yowasp/yosys': (folder) =>
    'This is Yosys (https://github.com/YosysHQ/yosys) compiled to WebAssembly, with ABC ' +
    '(https://github.com/YosysHQ/abc) and the libraries in Yosys’s libs folder, whose own notices are there.\n\n' +
    yosysLicence(folder),
  highs: () =>
    'This holds the HiGHS solver (https://github.com/ERGO-Code/HiGHS, MIT), compiled to WebAssembly.',
  elkjs: () =>
    'This is the Eclipse Layout Kernel, compiled to JavaScript and minified, and otherwise unchanged. Its source ' +
    'code is available under the same licence, at the address above and at https://github.com/eclipse/elk.',
};
const RULE = '='.repeat(78);

/** The package leaves its licence file out, but Yosys's cell libraries begin with the text. */
function yosysLicence(folder) {
  const resources = readFileSync(join(folder, 'gen/resources-yosys.js'), 'utf8');
  const [head] = /yosys -- Yosys Open SYnthesis Suite[^]*?THIS SOFTWARE\./.exec(resources);
  return head.replace(/(\\n|\n) \* */g, '\n').replaceAll('\\"', '"');
}

const packageOf = (id) =>
  /^.*node_modules\/(@[^/]+\/)?[^/.][^/]*/.exec(id.replace('\0', '').replaceAll('\\', '/'))?.[0];

function sourceOf({ repository, homepage }) {
  const address = (repository?.url ?? repository ?? homepage ?? '').replace(/^git\+|\.git$/g, '');
  return address.replace(
    /^(github:|git@github\.com:|(git|ssh):\/\/(git@)?github\.com\/|(?=[\w.-]+\/[\w.-]+$))/,
    'https://github.com/',
  );
}

/** For a package that names its licence and leaves the file out. The MIT terms are those of our own. */
function standardLicence({ name, license, author }) {
  if (license !== 'MIT' || !author)
    throw new Error(`${name} has no licence file; give it an entry in REMARKS.`);
  const [terms] = /Permission is hereby granted[^]*/.exec(readFileSync('LICENSE', 'utf8').trim());
  return `Copyright (c) ${author.name ?? author}\n\n${terms}`;
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { name, version, license } = manifest;
  if (!license) throw new Error(`${name} declares no licence, so it cannot be shipped.`);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    // Vite's file goes on to list what Vite itself is bundled with, none of which reaches a build.
    .map((entry) =>
      readFileSync(join(folder, entry.name), 'utf8').split('# Licenses of bundled dependencies')[0].trim(),
    );
  const parts = [REMARKS[name]?.(folder) ?? [], texts].flat();
  if (parts.length === 0) parts.push(standardLicence(manifest));
  return [`${name} ${version} (${license})\n${sourceOf(manifest)}`, ...parts].join('\n\n');
}

/** `write` goes into a build, and `collect` into the builds of its workers. */
export function notices() {
  const folders = new Set(TOOLS.map((name) => join('node_modules', name)));
  const note = (_options, bundle) => {
    for (const file of Object.values(bundle))
      for (const id of file.moduleIds ?? file.originalFileNames)
        if (packageOf(id)) folders.add(packageOf(id));
  };
  const write = {
    name: 'notices',
    generateBundle(options, bundle) {
      note(options, bundle);
      const sections = [
        `Faultlens\n\n${readFileSync('LICENSE', 'utf8').trim()}\n\nThis build also holds the work below, each under its own licence.`,
        ...[...new Set([...folders].map(noticeOf))].sort(),
      ];
      // The byte order mark tells a browser the encoding, which many hosts do not.
      const source = `\uFEFF${sections.join(`\n\n${RULE}\n`)}\n`;
      this.emitFile({ type: 'asset', fileName: 'notices.txt', source });
    },
  };
  return { write, collect: () => ({ name: 'collect-notices', generateBundle: note }) };
}
