import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Command } from 'commander';
import { BadInput, causeOf, filesUnder, pageFile } from '../files';
import { wholeNumber } from '../options';

const USUAL_PORT = 4870;

interface Options {
  readonly port?: number;
  readonly circuits?: string;
  readonly open?: boolean;
  readonly json?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('serve the page on this machine (the default command)')
    .option(
      '--port <n>',
      `the port; by default ${USUAL_PORT}, or any free one if that is taken`,
      wholeNumber(0, 65535),
    )
    .option('--circuits <folder>', 'list this folder’s netlists in the page’s library')
    .option('--open', 'open the page in the browser')
    .option('--json', 'print the URL as a JSON object')
    .action(serve);
}

async function serve({ port, circuits, open, json }: Options): Promise<void> {
  // A folder that cannot be read is reported now, and not at the first request.
  if (circuits) filesUnder(circuits);
  const { pageServer } = await import('../server');
  const server = pageServer(pageFile(), circuits);
  const listen = (number: number): Promise<unknown> => once(server.listen(number, '127.0.0.1'), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(0);
    throw new BadInput(`cannot listen on port ${port}: ${causeOf(error)}`);
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(json ? JSON.stringify({ url }) : url);
  if (!open) return;
  const { default: openInBrowser } = await import('open');
  const suggest = (): void => console.error('No browser could be started; open the address above.');
  await openInBrowser(url).then((browser) => browser.on('error', suggest), suggest);
}
