import { useId, type ReactElement, type ReactNode } from "react";
import "./Section.css";

interface Props {
  readonly title: string;
  readonly count?: number;
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Section({ title, count, actions, className = "", children }: Props): ReactElement {
  const id = useId();
  return (
    <section className={`section ${className}`} aria-labelledby={id}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {count ? <span className="soft">{count}</span> : null}
        <div className="section-actions">{actions}</div>
      </div>
      {children}
    </section>
  );
}
