// The inspector's form for each type of part.

import type { Component } from 'svelte';
import type { Part, PartOf, PartType } from '../../projects/design/design.ts';
import BufferForm from './BufferForm.svelte';
import type { FormProps } from './form.ts';
import LineForm from './LineForm.svelte';
import PassiveForm from './PassiveForm.svelte';
import SourceForm from './SourceForm.svelte';

const FORMS: { [T in PartType]: { title: string; form: Component<FormProps<PartOf<T>>> } } = {
  buffer: { title: 'IBIS buffer', form: BufferForm },
  capacitor: { title: 'Capacitor', form: PassiveForm },
  inductor: { title: 'Inductor', form: PassiveForm },
  line: { title: 'Transmission line', form: LineForm },
  resistor: { title: 'Resistor', form: PassiveForm },
  source: { title: 'Voltage source', form: SourceForm },
};

export function formOf(type: PartType): { title: string; form: Component<FormProps<Part>> } {
  return FORMS[type] as ReturnType<typeof formOf>;
}
