import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { siteFromFile } from '../../site/resolve.ts';
import { loadSiteFile } from '../load-site.ts';
import { countFlag, example, withSiteOptions, type SiteOptions } from '../options.ts';
import { printResult } from '../output.ts';

interface Options extends SiteOptions {
  port?: number;
  open?: boolean;
}

/** The browser keeps autosaved sites by address, so the port should be the same from run to run. */
const USUAL_PORT = 4940;

export function addServe(program: Command): void {
  const command = program
    .command('serve', { isDefault: true })
    .summary('serve the app on this machine (the default: `isofield [site]`)')
    .description('Serves the app on loopback and prints its address. Stop it with Ctrl+C.')
    .argument('[site]', 'site file to open')
    .option(
      '--port <n>',
      `0 for any free port (default: ${USUAL_PORT}, or a free one if that is taken)`,
      (text) => (text === '0' ? 0 : countFlag('--port', 65_535)(text)),
    )
    .option('--open', 'open the app in the default browser')
    .allowExcessArguments()
    .allowUnknownOption();
  withSiteOptions(command)
    .addHelpText('after', example('isofield scenes/tower.json --open'))
    .action((path: string | undefined, options: Options) => {
      refuseStrays(
        command.args,
        program.commands.map((each) => each.name()),
      );
      return run(path, options);
    });
}

/** A misspelt command lands here, as if it were a site. */
function refuseStrays(args: string[], commands: string[]): void {
  const [first = ''] = args;
  if (/^[a-z]+$/i.test(first) && !existsSync(first)) {
    throw new InputError(
      `"${first}" is neither a command nor a file: ${didYouMean(first, commands) ?? 'see isofield --help'}`,
    );
  }
  const stray = args.find((arg) => arg.startsWith('-')) ?? args[1];
  if (stray !== undefined) throw new InputError(`unexpected "${stray}": see isofield --help`);
}

async function run(path: string | undefined, options: Options): Promise<void> {
  const file = path === undefined ? undefined : await loadSiteFile(path, options);
  const warnings = file ? siteFromFile(file, path).warnings : [];
  const appFolder = fileURLToPath(new URL('../app/', import.meta.url));
  if (!existsSync(`${appFolder}index.html`))
    throw new InputError('the app is not built: run `npm run build`');

  const { serveApp } = await import('./server.ts');
  const siteJson = file && JSON.stringify(file);
  const server = await serveApp(appFolder, options.port ?? USUAL_PORT, siteJson).catch((error: unknown) =>
    options.port === undefined ? serveApp(appFolder, 0, siteJson) : Promise.reject(error),
  );
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${file ? '?site=site.json' : ''}`;
  printResult(options, { url, warnings }, () => `Isofield is at ${url}\nPress Ctrl+C to stop.`);
  if (options.open) {
    // With no desktop there is nothing to open, and the address is printed already.
    const opener = await (await import('open')).default(url).catch(() => undefined);
    opener?.on('error', () => undefined);
  }
}
