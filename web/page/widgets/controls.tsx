import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  label: string;
  accept?: string;
  onFile(file: File): void;
}

export function FileButton({ label, accept, onFile }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    const file = input.current?.files?.[0];
    if (file) onFile(file);
    // Otherwise choosing the same file again, after saving it, would do nothing.
    if (input.current) input.current.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" accept={accept} hidden onChange={onChange} />
    </>
  );
}

interface SwitchProps {
  checked: boolean | undefined;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}

export function Switch({ checked, onChange, children }: SwitchProps): JSX.Element {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={checked ?? false}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {children}
    </label>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  /** Whether the label is seen, or only heard. */
  isLabelShown?: boolean;
  value: Value;
  choices: (readonly [NoInfer<Value>, string])[];
  onChange(value: NoInfer<Value>): void;
}

export function Choice<Value extends string>({
  label,
  isLabelShown,
  value,
  choices,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <span class="choice">
      {isLabelShown && <span aria-hidden="true">{label}</span>}
      <select
        aria-label={label}
        title={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
