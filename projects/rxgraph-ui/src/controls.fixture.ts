import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { NgTemplateOutlet } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import '@angular/compiler';
import { RxgUiModule } from './public-api';

/** Shows a template whose component has these `fields`. */
export async function render(template, Harness, fields = {}, providers = []) {
  const Host = Component({
    imports: [RxgUiModule, FormsModule, ReactiveFormsModule, NgTemplateOutlet],
    template,
    providers,
  })(
    class {
      constructor() {
        Object.assign(this, fields);
      }
    },
  );
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(Harness);
  const element = fixture.nativeElement;
  return {
    fixture,
    harness,
    element,
    /** Sends a key to what has the focus, and returns whether it was left to the browser. */
    press: async (key, more = {}) => {
      // The CDK knows Escape by its code.
      const keyCode = key === 'Escape' ? 27 : 0;
      const left = document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key, keyCode, bubbles: true, cancelable: true, ...more }),
      );
      await fixture.whenStable();
      return left;
    },
    /** Replaces the text of what has the focus. */
    type: async (text) => {
      document.activeElement.value = text;
      document.activeElement.dispatchEvent(new Event('input'));
      await fixture.whenStable();
    },
    focus: async (selector) => {
      [...element.querySelectorAll(selector)].at(-1).focus();
      await fixture.whenStable();
    },
  };
}

export async function until(holds) {
  while (!(await holds())) await new Promise(requestAnimationFrame);
}
