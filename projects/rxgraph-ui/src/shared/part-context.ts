import type { TemplateRef } from '@angular/core';

/** The template context of a replaceable part: its own variables, and what it needs to render the default part. */
export function partContext(template: TemplateRef<unknown>, context: object = {}): object {
  return { ...context, default: template, context };
}
