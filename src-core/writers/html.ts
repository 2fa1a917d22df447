/** Markup that is safe as it stands. Only `html` makes it, so any other text is escaped. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Html = Markup;
export type Content = Html | string | number | false | null | undefined | readonly Content[];

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === null || content === undefined) return '';
  return typeof content === 'object' ? content.map(render).join('') : escapeHtml(String(content));
}

/** A template whose values are escaped. Lists are joined; false, null and undefined leave nothing. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  return new Markup(strings.map((text, i) => text.replace(/\s*\n\s*/g, '\n') + render(values[i])).join(''));
}
