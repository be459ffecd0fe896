import type { System } from '../system.ts';

const WIDTH = 110;

/** The law and the fields as comment lines. Nothing in a user's text can end the comment or continue it. */
export function header({ title, axes, balances, definitions, fields }: System, mark: string): string[] {
  const divergence = (flux: readonly string[]): string[] => flux.map((text, j) => `(${text})_${axes[j]}`);
  const listed = (heading: string, texts: System['fields']): string[] => {
    const lines = Object.entries(texts).map(([name, text]) => `  ${name} = ${text}`);
    return lines.length > 0 ? [heading, ...lines] : [];
  };
  const lines = [
    `A manufactured solution of ${title}, written by fluxcheck mms.`,
    'With S from mms_source, the point values from mms_exact solve',
    ...balances.map(({ name, conserved, flux, diffusion, source }) => {
      const left = [`(${conserved})_t`, ...divergence(flux)];
      const right = [...divergence(diffusion), ...(source ? [`(${source})`] : []), `S_${name}`];
      return `  ${left.join(' + ')} = ${right.join(' + ')}`;
    }),
    ...listed('where', definitions),
    ...listed('for the fields', fields),
  ];
  // The space after the mark keeps a line from being a directive (#=, !$), and ??/ is C's other backslash.
  const plain = (line: string): string => line.replace(/[^ -~]|\\/g, ' ').replace(/\?(?=\?)/g, '? ');
  return lines.flatMap((line) => wrapped(plain(line))).map((line) => `${mark} ${line}`.trimEnd());
}

function wrapped(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  const space = line.lastIndexOf(' ', WIDTH);
  const cut = space > WIDTH / 2 ? space : WIDTH;
  return [line.slice(0, cut), ...wrapped(`      ${line.slice(cut).trimStart()}`)];
}
