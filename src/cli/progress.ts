interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\x1b[K';

/** The phase and the time so far: one line on a terminal, and a line now and then in a log. */
export class Progress {
  private phase = 'starting';
  private isShown = false;
  private readonly start = performance.now();
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly screen: Screen) {
    this.timer = setInterval(() => this.show(), screen.isTTY ? 1000 : 10_000);
  }

  enter(phase: string): void {
    this.phase = phase;
    if (this.isShown) this.show();
  }

  stop(): void {
    clearInterval(this.timer);
    if (this.isShown) this.screen.write(CLEAR_LINE);
  }

  private show(): void {
    const { screen } = this;
    const line = `[${Math.round((performance.now() - this.start) / 1000)} s] ${this.phase}`;
    this.isShown = screen.isTTY === true;
    // A line that wraps could not be cleared.
    screen.write(
      this.isShown ? CLEAR_LINE + line.slice(0, (screen.columns || 80) - 1) : `${line}\n`,
    );
  }
}
