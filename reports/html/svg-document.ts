// As much of the DOM as Plot needs to draw. A general one takes longer over a report than the drawing does.

const SVG = 'http://www.w3.org/2000/svg';
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string): string =>
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]) : text;

class SvgNode {
  readonly namespaceURI = SVG;
  parentNode: SvgNode | null = null;
  childNodes: SvgNode[] = [];
  private readonly attributes = new Map<string, string>();

  /** With no tag, it is a text node. */
  constructor(
    readonly tagName: string,
    private text = '',
  ) {}

  get ownerDocument(): typeof svgDocument {
    return svgDocument;
  }

  get style(): { setProperty(name: string, value: string): void } {
    const setProperty = (name: string, value: string): void =>
      this.setAttribute('style', `${this.getAttribute('style') ?? ''}${name}:${value};`);
    return { setProperty };
  }

  set textContent(text: unknown) {
    this.text = String(text ?? '');
    this.childNodes = [];
  }

  get outerHTML(): string {
    let inner = escaped(this.text);
    if (this.tagName === '') return inner;
    let tag = this.tagName;
    for (const [name, value] of this.attributes) tag += ` ${name}="${escaped(value)}"`;
    for (const child of this.childNodes) inner += child.outerHTML;
    return inner === '' ? `<${tag} />` : `<${tag}>${inner}</${this.tagName}>`;
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(name, String(value));
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  appendChild(child: SvgNode): SvgNode {
    return this.insertBefore(child, null);
  }

  insertBefore(child: SvgNode, next: SvgNode | null): SvgNode {
    child.remove();
    child.parentNode = this;
    if (next) this.childNodes.splice(this.childNodes.indexOf(next), 0, child);
    else this.childNodes.push(child);
    return child;
  }

  remove(): void {
    this.parentNode?.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = null;
  }

  /** Finds a child by its tag. */
  querySelector(tag: string): SvgNode | null {
    return this.childNodes.find(({ tagName }) => tagName === tag) ?? null;
  }
}

export const svgDocument = {
  get documentElement(): SvgNode {
    return new SvgNode('svg');
  },
  createElementNS: (_namespace: string, tag: string): SvgNode => new SvgNode(tag),
  createTextNode: (text: string): SvgNode => new SvgNode('', String(text)),
};
