/** Search, and the filters by verdict and kind. Every word must be in a check's id or message. */
export function filterChecks(): void {
  const form = document.querySelector<HTMLFormElement>('#filters');
  if (!form) return;
  const checks = [...document.querySelectorAll<HTMLElement>('details.check')].map((element) => ({
    element,
    text: `${element.id} ${element.querySelector('summary')?.textContent} ${element.querySelector('.message')?.textContent}`.toLowerCase(),
  }));
  const apply = (): void => {
    const [text, verdict, kind] = ['text', 'verdict', 'kind'].map((name) =>
      String(new FormData(form).get(name)).trim(),
    );
    const words = text.toLowerCase().split(/\s+/);
    const filtered = Boolean(text || verdict || kind);
    for (const { element, text: own } of checks) {
      const { dataset } = element;
      element.hidden = !(
        words.every((word) => own.includes(word)) &&
        ['', dataset.verdict].includes(verdict) &&
        ['', dataset.kind].includes(kind)
      );
    }
    for (const group of document.querySelectorAll<HTMLElement>('.group')) {
      group.hidden = !group.querySelector('details.check:not([hidden])');
      if (filtered && group instanceof HTMLDetailsElement) group.open = !group.hidden;
    }
    document.body.classList.toggle('filtered', filtered);
    const shown = checks.filter(({ element }) => !element.hidden).length;
    form.querySelector('output')?.replaceChildren(filtered ? `${shown} of ${checks.length} checks` : '');
  };
  form.hidden = false;
  form.addEventListener('input', apply);
  form.addEventListener('submit', (event) => event.preventDefault());
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    form.querySelector('input')?.focus();
  });
}

/** A link opens its check, and all that is folded or filtered round it. */
export function followLinks(): void {
  const reveal = (hash: string): void => {
    let id = hash.slice(1);
    try {
      id = decodeURIComponent(id);
    } catch {
      // A link that was typed may hold a bare per cent sign.
    }
    const target = document.getElementById(id);
    if (!target) return;
    if (target.closest('[hidden]')) {
      const form = document.querySelector('form');
      form?.reset();
      form?.dispatchEvent(new Event('input'));
    }
    for (let fold = target.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
      fold.open = true;
    target.scrollIntoView();
    target.querySelector('summary')?.focus({ preventScroll: true });
  };
  addEventListener('hashchange', () => reveal(location.hash));
  // Following the link that is already in the address changes no hash.
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.hash === location.hash) reveal(location.hash);
  });
  reveal(location.hash);
}
