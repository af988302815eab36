import { Children, Component, isValidElement, Suspense, type ReactElement, type ReactNode } from "react";
import { textOf } from "../../../core/input-error.ts";
import { msg, t } from "../../../core/message.ts";
import type { Notice } from "../../store/notice-slice.ts";
import { isUnloaded, UNLOADED } from "../../store/page-failures.ts";
import { usePlannerNow } from "../store-context.ts";
import { Button } from "./Button.tsx";

interface Props {
  readonly children: ReactNode;
  /** Stands in for children that failed, where they would leave a hole. */
  readonly instead?: (retry: () => void) => ReactNode;
}

/** Waits for children that load on first use. If they do not load or they throw, it says so and the rest goes on. */
export function Guard(props: Props): ReactElement {
  const planner = usePlannerNow();
  // Other children get their own chance.
  const keys = Children.toArray(props.children).map((child) => isValidElement(child) && child.key);
  return <Boundary key={keys.join()} {...props} planner={planner} />;
}

class Boundary extends Component<Props & { readonly planner: ReturnType<typeof usePlannerNow> }> {
  override state = { hasFailed: false };
  private notice?: Notice;

  static getDerivedStateFromError(): Boundary["state"] {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    if (isUnloaded(error)) return this.props.planner().notify(UNLOADED);
    this.notice = {
      topic: "page",
      title: msg`A part of the page could not be shown`,
      detail: msg`Your work is kept. The cause: ${textOf(error)}`,
      action: { label: msg`Try again`, run: this.retry },
    };
    this.props.planner().notify(this.notice);
  }

  /** With the view gone, there is nothing to try again. */
  override componentWillUnmount(): void {
    const { notices, dismiss } = this.props.planner();
    if (this.notice && notices.includes(this.notice)) dismiss("page");
  }

  private readonly retry = (): void => {
    this.props.planner().dismiss("page");
    this.setState({ hasFailed: false });
  };

  override render(): ReactNode {
    const { children, instead } = this.props;
    return this.state.hasFailed ? instead?.(this.retry) : <Suspense>{children}</Suspense>;
  }
}

/** What a guard shows in place of a pane, or of the whole page. */
export function hole(retry: () => void): ReactElement {
  return (
    <div className="hole">
      <p className="soft">{t`This could not be shown. Your work is kept.`}</p>
      <Button look="outlined" onPress={retry}>{t`Try again`}</Button>
    </div>
  );
}
