import type { Form, Forms } from '../transfer-rules/form.ts';
import type { Sides } from './entry.ts';

/** A word as a rule sees it while it runs. The rule changes a side by putting another form there. */
export class TransferWord {
  source: Form;
  target: Form;
  reference: Form;
  readonly wordBlank: string;
  private readonly queueLength: number;
  private readonly forms: Forms;

  constructor(sides: Sides<Form>, wordBlank: string, forms: Forms) {
    this.source = sides.source;
    this.target = sides.target;
    this.reference = sides.reference;
    this.wordBlank = wordBlank;
    this.queueLength = sides.queueLength;
    this.forms = forms;
  }

  beforeQueue(side: Form): Form {
    const end = side.text.length - this.queueLength;
    return this.queueLength === 0 || end < 0 ? side : this.forms.of(side.text.slice(0, end));
  }

  withBeforeQueue(side: Form, attribute: number, value: string): Form {
    const start = this.beforeQueue(side);
    return this.forms.of(start.with(attribute, value).text + side.text.slice(start.text.length));
  }
}
