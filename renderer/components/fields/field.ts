export interface FieldProps {
  label: string;
  hint?: string;
  error?: string | null;
  /** The label is then only read out. */
  hideLabel?: boolean;
}

export interface FieldOption<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

export interface ParsedFieldProps extends FieldProps {
  /** An empty field is then null, and no error. */
  optional?: boolean;
}
