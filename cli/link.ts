import { InvalidArgumentError } from 'commander';
import { checkedLinkTo } from '@/exchange/link';
import { english as t } from '@/locales/translator';
import { accepted, loadProject } from './input';
import { print } from './terminal';

export function parseBase(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new InvalidArgumentError(t.say('cli.badBase'));
}

export async function link(source: string, { base }: { base: string }): Promise<void> {
  print([accepted(checkedLinkTo(base, await loadProject(source)))]);
}
