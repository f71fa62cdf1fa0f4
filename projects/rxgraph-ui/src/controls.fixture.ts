import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { NgTemplateOutlet } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ReactiveFormsModule } from '@angular/forms';
import '@angular/compiler';
import { RxgUiModule } from './public-api';

/** Shows a template whose component has these `fields`. */
export async function render(template, Harness, fields = {}, providers = []) {
  const Host = Component({
    imports: [RxgUiModule, ReactiveFormsModule, NgTemplateOutlet],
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
  const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(Harness);
  const element = fixture.nativeElement;
  return {
    fixture,
    harness,
    element,
    /** Sends a key to what has the focus, and returns whether it was left to the browser. */
    press: async (key, more = {}) => {
      const left = document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...more }),
      );
      await fixture.whenStable();
      return left;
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
