// Children are nodes or text, and never markup: that is what keeps a bean's name text.
type Attributes = Record<string, string | number>;
type Child = Node | string;

function fill<Made extends Element>(element: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children) element.append(child);
  return element;
}

export const html = (tag: string, attributes: Attributes = {}, children: readonly Child[] = []): HTMLElement =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, children: readonly Child[] = []): SVGElement =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
