import { oneLine } from '../../errors/text';

// Inline markup, GitHub's mathematics, emoji and bare links, and the marks that start a block.
const MARKUP = /[\\`*_[\]<>&~#$]|:(?=\S)|(?<=www)\.|^[-+]|(?<=^\d+)[.)]/gi;

/** Any text as one line that Markdown shows as it is. */
export function text(plain: string): string {
  return oneLine(plain.replace(/\s+/g, ' ').trim()).replace(MARKUP, '\\$&');
}

/** More backticks than `content` has in a row, and at least `least`. */
function fenceFor(content: string, least: number): string {
  const runs = Array.from(content.matchAll(/`+/g), ([run]) => run.length + 1);
  return '`'.repeat(runs.reduce((most, length) => Math.max(most, length), least));
}

export function code(plain: string): string {
  const content = oneLine(plain) || '""';
  // In a table, parsers disagree on whether a bar after a backslash ends the cell.
  if (content.includes('\\|')) return `<code>${text(content)}</code>`;
  const fence = fenceFor(content, 1);
  const padding = /^[ `]|[ `]$/.test(content) ? ' ' : '';
  return `${fence}${padding}${content}${padding}${fence}`;
}

export function codeBlock(lines: readonly string[]): string {
  const content = lines.map(oneLine).join('\n');
  const fence = fenceFor(content, 3);
  return `${fence}text\n${content}\n${fence}`;
}

export function list(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** The cells are Markdown already. A column with nothing in it is left out. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const line = (cells: readonly string[]): string => {
    const kept = cells.filter((_, column) => rows.some((row) => row[column] !== ''));
    return `| ${kept.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  };
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

/** Joins the blocks that are not empty. */
export function blocks(parts: readonly string[]): string {
  return parts.filter((part) => part !== '').join('\n\n');
}
