/** The reverse of `packed`. */
export function inflate(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).text();
}

/** As a check opens, unpacks its figures and adds the buttons that save them and copy its tables. */
export function offerTools(unpack: typeof inflate): void {
  const button = (label: string, act: (own: HTMLElement) => unknown): HTMLElement => {
    const element = document.createElement('button');
    element.textContent = label;
    element.addEventListener('click', () => act(element));
    return element;
  };

  async function copy(text: string, own: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A page served over plain HTTP, as CI artifacts often are, has no clipboard object.
      const field = document.createElement('textarea');
      field.value = text;
      own.after(field);
      field.select();
      if (!document.execCommand('copy')) return;
      field.remove();
      own.focus();
    }
    own.classList.add('done');
    setTimeout(() => own.classList.remove('done'), 1500);
  }

  /** One file of the figure's panels, under its caption and legend, in black on white. */
  function save(figure: Element, name: string): void {
    const SVG = 'http://www.w3.org/2000/svg';
    const file = document.createElementNS(SVG, 'svg');
    let [width, height] = [0, 0];
    for (const entry of figure.querySelectorAll('figcaption > b, figcaption > span')) {
      const line = file.appendChild(document.createElementNS(SVG, 'text'));
      const key = entry.querySelector('i');
      height += 14;
      line.textContent = `${key ? '● ' : ''}${entry.textContent}`;
      line.setAttribute('y', String(height));
      line.setAttribute('style', `font:11px sans-serif;fill:${key?.style.backgroundColor ?? '#000'}`);
      width = Math.max(width, 6 * line.textContent.length);
    }
    for (const panel of figure.querySelectorAll('svg')) {
      const part = file.appendChild(panel.cloneNode(true) as SVGSVGElement);
      for (const attribute of ['data-values', 'data-map', 'tabindex']) part.removeAttribute(attribute);
      part.setAttribute('y', String(height + 6));
      part.setAttribute('overflow', 'visible');
      height += panel.height.baseVal.value + 6;
      width = Math.max(width, panel.width.baseVal.value + 8);
    }
    for (const [key, value] of Object.entries({ width, height, style: 'color:#000;background:#fff' }))
      file.setAttribute(key, String(value));
    const link = document.createElement('a');
    link.href = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(file))}`;
    link.download = `${name.replace(/[^\w.+=-]+/g, '_').slice(0, 120)}.svg`;
    link.click();
  }

  const ready = new WeakSet<Element>();
  async function equip(fold: HTMLDetailsElement): Promise<void> {
    if (!fold.open || ready.has(fold)) return;
    ready.add(fold);
    const figures = fold.querySelector<HTMLElement>(':scope > .figures');
    if (figures?.dataset.packed) figures.innerHTML = await unpack(figures.dataset.packed);
    for (const [j, figure] of [...(figures?.querySelectorAll('figure') ?? [])].entries()) {
      figure.append(button('Save SVG', () => save(figure, `${fold.id || 'figure'}-${j + 1}`)));
      for (const panel of figure.querySelectorAll('svg[data-values]')) panel.setAttribute('tabindex', '0');
    }
    if (!fold.dataset.tables) return;
    const tables: { latex: string; csv: string }[] = JSON.parse(await unpack(fold.dataset.tables));
    for (const [j, caption] of [...fold.querySelectorAll('caption')].entries()) {
      caption.append(
        button('Copy LaTeX', (own) => copy(tables[j].latex, own)),
        button('Copy CSV', (own) => copy(tables[j].csv, own)),
      );
    }
  }

  document.addEventListener(
    'toggle',
    ({ target }) => target instanceof HTMLDetailsElement && equip(target),
    true,
  );
  for (const fold of document.querySelectorAll('details')) equip(fold);
  for (const command of document.querySelectorAll('.replay > pre'))
    command.after(button('Copy', (own) => copy(command.textContent ?? '', own)));
  // On paper nothing can be unfolded, so each paper shows its findings.
  addEventListener('beforeprint', () => {
    for (const paper of document.querySelectorAll<HTMLDetailsElement>('details.paper')) paper.open = true;
  });
}
